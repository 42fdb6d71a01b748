//! What a pass is given to look at.
//!
//! The trees say how a statement is written: its names, subscripts and layout. The lowered code says
//! what it means: an [`Operand`](crate::cobol::analysis::Operand) there has its item, size and
//! shape, and no longer tells a literal subscript from none. So a question of form starts from
//! `statements`, and one about data from `occurrences`.

use crate::cobol::analysis::Model;
use crate::cobol::lower::{Annotation, Construct, Instruction, LoweredCode};
use crate::cobol::source::MarginFinding;
use crate::cobol::span::{Sources, Span};
use crate::cobol::syntax::ast;

pub struct LintContext<'a> {
    pub sources: &'a Sources,
    /// The outermost programs.
    pub trees: &'a [ast::Program],
    pub margin_findings: &'a [MarginFinding],
    pub model: &'a Model,
    pub code: &'a LoweredCode,
    /// After an error, statements may be missing from the trees and the code, or nested wrongly.
    /// A pass that relates one statement to another must then be silent.
    pub has_errors: bool,
}

/// An instruction, with the part of its statement that a pass has asked for.
#[derive(Clone, Copy)]
pub struct Occurrence<'a> {
    pub instruction: &'a Instruction,
    pub span: Span,
}

impl<'a> LintContext<'a> {
    /// The tree of every program, contained ones included.
    pub fn programs(&self) -> impl Iterator<Item = &'a ast::Program> {
        self.trees.iter().flat_map(ast::Program::with_nested)
    }

    pub fn paragraphs(&self) -> impl Iterator<Item = &'a ast::Paragraph> {
        self.programs().flat_map(|program| program.procedure.paragraphs())
    }

    /// Every statement of every program, each before those that it contains.
    pub fn statements(&self) -> impl Iterator<Item = &'a ast::Statement> {
        self.programs().flat_map(|program| program.procedure.statements())
    }

    /// Every place where a construct is written and its names could be resolved.
    pub fn occurrences(&self, construct: Construct) -> impl Iterator<Item = Occurrence<'a>> {
        let code = self.code;
        code.annotations.iter().filter(move |annotation| annotation.construct == construct).map(
            |&Annotation { address, span, .. }| Occurrence {
                instruction: &code.instructions[address],
                span,
            },
        )
    }
}
