//! Tests that drive the real binary and the public library.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod course;
mod formatting;
mod language;
mod line;
mod messages;
mod programs;
mod screen;
mod signals;
mod storage;
mod support;
