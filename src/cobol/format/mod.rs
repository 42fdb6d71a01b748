//! Lays a program out, and converts it among the source formats.
