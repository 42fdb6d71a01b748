//! Messages, warnings and the built-in reference.
