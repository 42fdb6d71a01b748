//! The limits of the language, and of the project's own shape.

mod layers;
#[cfg(unix)]
mod limits;
