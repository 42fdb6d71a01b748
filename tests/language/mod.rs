//! Arithmetic, moves and fast paths against models.
