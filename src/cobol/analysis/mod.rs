//! Names, layouts and types.
