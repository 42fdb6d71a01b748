//! What the workstation teaches: the reference's examples, and the messages.

mod codes;
mod pages;
mod reference;
