//! Portability remarks: what superpet takes, but another compiler would refuse or run differently.
//!
//! They are worked out only on request, and only for a program without errors. `RULES` lists the
//! rules. Each looks at one program, a `Subject`, and gives a `Finding` for each place.
//!
//! # Who is said to refuse what
//!
//! - GnuCOBOL: what `cobc` 3.1 refuses with no option but the source format.
//! - IBM: what `cobc -std=ibm-strict` refuses. It takes some things that the standard forbids and
//!   IBM does not document, such as a statement in area A. A rule may name IBM for those too, but
//!   never together with GnuCOBOL.
//! - Waterloo: what its tutorial or COBOL-74 forbids. That is inferred, not tried.
//!
//! The marker fails an answer that [is invalid](Remark::is_invalid), so a rule that is in doubt
//! names fewer compilers, or is silent.

mod areas;
mod blanks;
mod clauses;
mod empty_branch;
mod entries;
mod extensions;
mod files;
mod habits;
mod headers;
mod layouts;
mod margins;
mod moves;
mod names;
mod newer_cobol;
mod operands;
mod periods;
mod pictures;
mod stray_words;
mod values;

// What the rules share.
mod compilers;
mod finding;
mod phrase;
mod subject;
#[cfg(test)]
mod tests;
mod word_lists;

pub use compilers::{Compiler, Compilers};
pub use subject::ParsedText;

use rustc_hash::FxHashSet;

use super::LintContext;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::dialect::Dialect;
use finding::Finding;
use subject::{Meanings, Recheck, Subject};

pub const WRONG_AREA: Code = Code("wrong-area");

/// In the order in which they matter to the author: mistakes, then the author's own choices that
/// some compiler refuses, then habits that change a result in silence, and last what every program
/// of its kind has.
const RULES: &[Rule] = &[
    Rule::new("header-needed", headers::missing),
    Rule::new("misplaced-header", headers::misplaced),
    Rule::new("reserved-elsewhere", names::reserved),
    Rule::new("name-clash", names::clashes),
    Rule::new("period-needed", periods::check),
    Rule::new("blank-needed", blanks::check),
    Rule::new("outside-margins", margins::check),
    Rule::new("stray-word", stray_words::check),
    Rule::new("empty-branch", empty_branch::check),
    Rule::new("unportable-picture", pictures::check),
    Rule::new("unportable-entry", entries::check),
    Rule::new("unportable-layout", layouts::check),
    Rule::new("unportable-value", values::check),
    Rule::new("unportable-file", files::check),
    Rule::new("unportable-clause", clauses::check),
    Rule::new("unportable-move", moves::check),
    Rule::new("unportable-operand", operands::check),
    Rule::new("extension", extensions::check),
    Rule::new(WRONG_AREA.0, areas::check),
    Rule::new("accepted-digits", habits::accepted_digits),
    Rule::new("displayed-digits", habits::displayed_digits),
    Rule::new("sign-as-letter", habits::sign_as_letter),
    Rule::new("superpet-file-name", habits::file_name),
    Rule::new("superpet-device", habits::device),
    Rule::new("carriage-control", habits::carriage_control),
    Rule::new("file-as-text", habits::file_as_text),
    Rule::new("newer-cobol", newer_cobol::check),
    Rule::new("source-format", margins::source_format),
];

struct Rule {
    code: Code,
    check: fn(&Subject) -> Vec<Finding>,
}

impl Rule {
    const fn new(code: &'static str, check: fn(&Subject) -> Vec<Finding>) -> Self {
        Self { code: Code(code), check }
    }
}

/// What becomes of the program elsewhere. Waterloo is named only for a program in its dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    RefusedBy(Compilers),
    /// Standard COBOL that GnuCOBOL takes, but that is beyond these compilers.
    Beyond(Compilers),
    /// A habit of the dialect or the source format, which is read or run differently elsewhere.
    Differs,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    /// A warning, whose message names the compilers.
    pub diagnostic: Diagnostic,
    pub effect: Effect,
    /// That of the program in which it was found.
    dialect: Dialect,
}

impl Remark {
    /// Whether no real compiler of the program's dialect would take it.
    pub fn is_invalid(&self) -> bool {
        match (self.effect, self.dialect) {
            (Effect::RefusedBy(compilers), Dialect::Waterloo) => {
                compilers.contains(Compiler::Waterloo)
            }
            (Effect::RefusedBy(compilers), Dialect::Standard | Dialect::Microsoft) => {
                compilers == Compilers::MODERN
            }
            (Effect::Beyond(_) | Effect::Differs, _) => false,
        }
    }
}

/// The first remark of each code, those that matter most first. A short review shows the first few.
pub fn by_importance(remarks: &[Remark]) -> impl Iterator<Item = &Remark> {
    RULES.iter().filter_map(|rule| remarks.iter().find(|it| it.diagnostic.code == rule.code))
}

/// Runs every rule, and gives the remarks in the order of the source. What is invalid is given at
/// each place, and anything else only at the first in its program.
pub fn remarks(context: &LintContext, texts: &[ParsedText], recheck: Recheck) -> Vec<Remark> {
    let meanings = Meanings::of(context.model);
    let tokens: Vec<_> = texts.iter().map(|text| text.tokens(context.sources)).collect();
    let mut remarks = Vec::new();
    for subject in Subject::all(context, texts, &tokens, &meanings, recheck) {
        let mut said = FxHashSet::default();
        for rule in RULES {
            let mut findings = (rule.check)(&subject);
            findings.sort_by_key(|finding| finding.span);
            let found =
                findings.into_iter().filter_map(|it| it.remark(rule.code, subject.dialect()));
            remarks.extend(
                found.filter(|it| it.is_invalid() || said.insert(it.diagnostic.message.clone())),
            );
        }
    }
    remarks.sort_by_key(|remark| remark.diagnostic.span);
    // Two programs may copy the same text.
    remarks.dedup();
    remarks
}

/// The code of every remark.
#[cfg(test)]
pub fn codes() -> Vec<Code> {
    RULES.iter().map(|rule| rule.code).collect()
}
