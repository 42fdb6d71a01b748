//! The limits of the language, and of the project's own shape.

#[cfg(unix)]
mod large;
mod layers;
#[cfg(unix)]
mod limits;
mod margins;
#[cfg(unix)]
mod sizes;
