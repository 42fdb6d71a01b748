//! Settles names, layouts and types, and reports the errors in them. Warnings belong to `lint`.
//!
//! It works in two steps. First `declare` puts all that a program declares into the `Model`:
//! special names, files, data with its offsets, reports, screens and procedures. Then, once every
//! program is declared, lowering walks the statements and asks an `Analyzer` for each operand and
//! condition. So statements are walked once, and there is no checked tree between the syntax tree
//! and the code.
//!
//! An item or a name with an error is marked as damaged, and its uses fail without a further
//! message. Nothing here follows the flow of control, or knows what an item holds in the run.

pub mod codes;
mod conditions;
mod constants;
mod description;
mod detection;
mod devices;
mod entries;
mod expressions;
mod files;
mod functions;
mod initial;
mod layout;
mod model;
mod moves;
mod name_errors;
mod names;
mod procedures;
mod references;
mod registers;
mod renames;
mod reports;
mod screens;
mod special_names;
mod tables;
#[cfg(test)]
pub(super) mod tests;

pub use detection::detect_dialect;
pub use files::FileRecord;
pub use initial::{store_initial, store_value};
pub use layout::MAX_STORAGE;
pub use model::*;
pub use moves::Pairing;
pub use procedures::Declarative;

use smol_str::StrExt;

use super::diagnostic::Diagnostic;
use super::dialect::Dialect;
use super::span::{Sources, Span};
use super::syntax::ast;

/// Resolves the names of one program, and adds to the model what it declares.
///
/// A method that returns `None` has reported an error, or has met something that an earlier error
/// damaged. The caller passes the `None` on, and reports nothing more.
pub struct Analyzer<'a> {
    pub model: &'a mut Model,
    pub sources: &'a Sources,
    pub diagnostics: &'a mut Vec<Diagnostic>,
    pub program: ProgramId,
    /// The calls that must be made before the operands resolved so far can be used.
    pub user_calls: Vec<UserCall>,
    /// The items named since lowering last took them. `None` unless the program has a USE FOR
    /// DEBUGGING section, which is all that needs them.
    pub item_references: Option<Vec<ItemReference>>,
}

/// An item, as a statement names it.
#[derive(Clone, Debug)]
pub struct ItemReference {
    pub place: Place,
    pub access: AccessKind,
    pub name: Span,
    pub subscripts: Vec<Operand>,
}

/// Whether a statement reads an item or changes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AccessKind {
    Read,
    Write,
}

impl<'a> Analyzer<'a> {
    pub fn new(
        model: &'a mut Model,
        sources: &'a Sources,
        diagnostics: &'a mut Vec<Diagnostic>,
        program: ProgramId,
    ) -> Self {
        Self { model, sources, diagnostics, program, user_calls: Vec::new(), item_references: None }
    }

    /// Returns `None`, so that a method can report an error and fail in one step.
    pub fn report<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.diagnostics.push(diagnostic);
        None
    }

    /// The text as the author wrote it.
    pub fn spelling(&self, span: Span) -> &'a str {
        self.sources.text(span)
    }

    pub fn dialect(&self) -> Dialect {
        self.model[self.program].dialect
    }

    fn current_program(&mut self) -> &mut Program {
        &mut self.model[self.program]
    }
}

/// Adds a program to the model, and after it those that it contains.
pub fn declare(
    model: &mut Model,
    sources: &Sources,
    diagnostics: &mut Vec<Diagnostic>,
    tree: &ast::Program,
    parent: Option<ProgramId>,
    dialect: Dialect,
) {
    let id = ProgramId::new(model.programs.len());
    let outer = parent.map(|parent| &model[parent]);
    let program = Program {
        name: tree.name.text.clone(),
        spelling: sources.text(tree.name.span).trim_matches(['"', '\'']).into(),
        span: tree.span,
        kind: tree.kind,
        parent,
        is_initial: tree.is_initial,
        is_common: tree.is_common,
        dialect,
        symbols: outer.map(|outer| outer.symbols).unwrap_or_default(),
        collation: outer.and_then(|outer| outer.collation.clone()),
        damaged_names: tree.damaged_names.iter().cloned().collect(),
        ..Program::default()
    };
    model.programs_by_name.entry(program.name.to_ascii_uppercase_smolstr()).or_default().push(id);
    model.programs.push(program);

    let mut analyzer = Analyzer::new(model, sources, diagnostics, id);
    if tree.is_recursive || tree.kind == ast::ProgramKind::Function {
        analyzer.current_program().frame =
            Some(FrameLayout { pointer: analyzer.allocate_pointer(), size: 0 });
    }
    analyzer.declare_special_names(&tree.environment);
    analyzer.declare_data(tree);
    analyzer.declare_procedures(tree);
    for nested in &tree.nested {
        declare(model, sources, diagnostics, nested, Some(id), dialect);
    }
}
