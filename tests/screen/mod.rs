//! The full-screen workstation on a pseudo-terminal.
