//! Warnings: what is accepted and runs, but is probably not what the author meant.
//!
//! `LINTS` lists every warning. Most are passes, which `check` runs once all programs are lowered.
//! A pass reads the trees, the model and the lowered code through a `LintContext`, and changes
//! nothing. It runs at every pause in typing, so its time must be linear in the size of the
//! program: where a question could cost more, the pass has a limit and is silent beyond it. A pass
//! that cannot be sure is silent too.
//!
//! A few warnings are by-products of recovering from a slip, of which the tree keeps no trace.
//! `source` and `syntax` make those, and the table only gives them a tier.
//!
//! `portability` has remarks of another kind, which `check` does not make.
//!
//! `docs/contributing.md` gives the steps for adding one.

mod code_in_margin;
mod constant_condition;
mod does_not_fit;
mod end_program_name;
mod endless_loop;
mod falls_through;
mod misleading_indent;
mod past_column_72;

pub mod portability;

// What the passes share.
mod context;
mod control_flow;
mod fixed_outcome;
#[cfg(test)]
mod tests;

pub use context::LintContext;

use super::diagnostic::{Code, Diagnostic};
use super::{source, syntax};

/// Warnings that start at the same place in the source are shown in the order of their rows.
const LINTS: &[Lint] = &[
    Lint::pass(code_in_margin::CODE, Tier::Form, code_in_margin::check),
    Lint::pass(past_column_72::CODE, Tier::Form, past_column_72::check),
    Lint::pass(end_program_name::CODE, Tier::Form, end_program_name::check),
    Lint::pass(does_not_fit::CODE, Tier::LikelyBug, does_not_fit::check),
    Lint::pass(constant_condition::CODE, Tier::LikelyBug, constant_condition::check),
    Lint::pass(misleading_indent::CODE, Tier::LikelyBug, misleading_indent::check),
    Lint::pass(falls_through::CODE, Tier::LikelyBug, falls_through::check),
    Lint::pass(endless_loop::CODE, Tier::LikelyBug, endless_loop::check),
    // A word that is continued over too many lines.
    Lint::from_reading(source::codes::BAD_LITERAL, Tier::LikelyBug),
    // No period at the very end of the procedure division.
    Lint::from_reading(syntax::codes::MISSING_PERIOD, Tier::Form),
    // A slip such as `STOP-RUN.`, which is read as the name of a paragraph.
    Lint::from_reading(syntax::codes::MISSPELT_WORD, Tier::LikelyBug),
];

pub const MARGIN_CODES: [Code; 2] = [code_in_margin::CODE, past_column_72::CODE];

/// How much a warning matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    /// The program probably does something that its author did not mean.
    LikelyBug,
    /// The source breaks a rule of form, but was probably read as it was meant.
    Form,
}

type Pass = fn(&LintContext) -> Vec<Diagnostic>;

struct Lint {
    code: Code,
    tier: Tier,
    /// `None` for a warning that is made while the source is read.
    pass: Option<Pass>,
}

impl Lint {
    const fn pass(code: Code, tier: Tier, pass: Pass) -> Self {
        Self { code, tier, pass: Some(pass) }
    }

    const fn from_reading(code: Code, tier: Tier) -> Self {
        Self { code, tier, pass: None }
    }
}

/// Runs every pass.
pub fn warnings(context: &LintContext) -> Vec<Diagnostic> {
    LINTS.iter().filter_map(|lint| lint.pass).flat_map(|pass| pass(context)).collect()
}

/// `None` for a code that no warning has.
pub fn tier(code: Code) -> Option<Tier> {
    LINTS.iter().find(|lint| lint.code == code).map(|lint| lint.tier)
}

/// The code of every warning.
#[cfg(test)]
pub fn codes() -> Vec<Code> {
    LINTS.iter().map(|lint| lint.code).collect()
}
