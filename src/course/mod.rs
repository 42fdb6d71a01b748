//! Lessons as data, exercise checking and progress.
