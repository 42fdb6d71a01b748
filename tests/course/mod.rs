//! The course and the teachers' commands.
