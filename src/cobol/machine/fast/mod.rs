//! The fast path.

use super::core::Core;
use crate::cobol::check::Checked;

pub struct Step;

pub fn step(_: &Checked, _: usize) -> Step {
    Step
}

pub fn run(_: &[Step], _: &mut Core, next: usize, _: &mut usize) -> usize {
    next
}
