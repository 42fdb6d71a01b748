//! Portability remarks: what superpet takes, but another compiler would refuse or run differently.
//!
//! They are worked out only on request, and only for a program without errors.

mod reserved_word;

// What the rules share.
mod compilers;
mod word_lists;

pub use compilers::{Compiler, Compilers};

use super::LintContext;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::dialect::Dialect;
use crate::cobol::syntax::ast;

/// In the order of how much they matter.
const RULES: &[Rule] = &[Rule { code: reserved_word::CODE, check: reserved_word::check }];

struct Rule {
    code: Code,
    check: fn(&LintContext, &ast::Program, Dialect) -> Vec<(Diagnostic, Effect)>,
}

/// What becomes of the program elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    RefusedBy(Compilers),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    /// A warning, whose message or help names the compilers.
    pub diagnostic: Diagnostic,
    pub effect: Effect,
    /// That of the program in which it was found.
    dialect: Dialect,
}

impl Remark {
    /// Whether no real compiler of the program's dialect would take it.
    pub fn is_invalid(&self) -> bool {
        let Effect::RefusedBy(compilers) = self.effect;
        match self.dialect {
            Dialect::Waterloo => compilers.contains(Compiler::Waterloo),
            Dialect::Standard | Dialect::Microsoft => {
                compilers.without(Compiler::Waterloo) == Compilers::MODERN
            }
        }
    }
}

/// The first remark of each code, those that matter most first. A short review shows the first few.
pub fn by_importance(remarks: &[Remark]) -> impl Iterator<Item = &Remark> {
    RULES.iter().filter_map(|rule| remarks.iter().find(|it| it.diagnostic.code == rule.code))
}

/// Runs every rule, and gives the remarks in the order of the source.
pub fn remarks(context: &LintContext) -> Vec<Remark> {
    let mut remarks = Vec::new();
    for (tree, program) in context.programs().zip(&context.model.programs) {
        let dialect = program.dialect;
        let found = RULES.iter().flat_map(|rule| (rule.check)(context, tree, dialect));
        remarks.extend(found.map(|(diagnostic, effect)| Remark { diagnostic, effect, dialect }));
    }
    remarks.sort_by_key(|remark| remark.diagnostic.span);
    remarks
}
