//! The state and behaviour that both front ends drive.
