//! The state and behaviour that both front ends drive.

pub mod editor;
