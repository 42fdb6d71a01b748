//! Names, layouts and types. `declare` puts what a program declares into the model; an `Analyzer`
//! then resolves the operands and conditions of its statements, as lowering asks for them.

// BRIDGE analysis::codes::{the last five} -> lint::codes(), in src/reference/tests.rs
#[allow(dead_code)]
pub mod codes;
mod conditions;
mod constants;
mod description;
mod detection;
mod entries;
mod expressions;
mod files;
mod functions;
mod initial;
mod layout;
mod model;
mod moves;
mod names;
mod procedures;
mod references;
mod registers;
mod reports;
mod screens;
mod special_names;
mod tables;

pub use detection::detect_dialect;
pub use initial::{store_initial, store_value};
pub use layout::MAX_STORAGE;
pub use model::*;
pub use moves::Pairing;

// BRIDGE Access -> AccessKind
pub use AccessKind as Access;
// BRIDGE HostName -> ExternalName
pub use ExternalName as HostName;
// BRIDGE analysis::Role -> ItemRole
pub use ItemRole as Role;
// BRIDGE analysis::Position -> ScreenPosition
pub use ScreenPosition as Position;

use smol_str::StrExt;

use super::diagnostic::Diagnostic;
use super::dialect::Dialect;
use super::span::{Sources, Span};
use super::syntax::ast;

/// Its methods give `None` once an error has been reported, so that nothing is blamed twice.
pub struct Analyzer<'a> {
    pub model: &'a mut Model,
    pub sources: &'a Sources,
    pub diagnostics: &'a mut Vec<Diagnostic>,
    pub program: ProgramId,
    /// The calls that must be made before the operands resolved so far can be used.
    pub user_calls: Vec<UserCall>,
    /// The items named so far, kept only for USE FOR DEBUGGING.
    pub references: Option<Vec<ItemReference>>,
}

/// An item, as a statement names it.
#[derive(Clone, Debug)]
pub struct ItemReference {
    pub place: Place,
    pub access: AccessKind,
    pub name: Span,
    pub subscripts: Vec<Operand>,
}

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
        Self { model, sources, diagnostics, program, user_calls: Vec::new(), references: None }
    }

    pub fn report<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.diagnostics.push(diagnostic);
        None
    }

    pub fn spelling(&self, span: Span) -> &'a str {
        self.sources.text(span)
    }

    pub fn dialect(&self) -> Dialect {
        self.model[self.program].dialect
    }

    fn current(&mut self) -> &mut Program {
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
        analyzer.current().frame =
            Some(FrameLayout { pointer: analyzer.allocate_pointer(), size: 0 });
    }
    analyzer.declare_special_names(&tree.environment);
    analyzer.declare_data(tree);
    analyzer.declare_procedures(tree);
    for nested in &tree.nested {
        declare(model, sources, diagnostics, nested, Some(id), dialect);
    }
}
