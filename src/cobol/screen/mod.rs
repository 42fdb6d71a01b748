//! The 80×24 screen of a program that positions its output.

pub struct Screen;
