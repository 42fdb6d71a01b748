//! What the editor asks about a program.
