//! What the workstation teaches: the reference's examples, and the messages.

mod pages;
mod reference;
