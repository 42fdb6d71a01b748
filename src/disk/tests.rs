//! The drives, as commands and programs use them.
