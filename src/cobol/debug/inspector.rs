//! Resolves the names and conditions that are typed into the debugger.
//!
//! They go through the same parser and analysis as the program, so anything that could be written
//! in the current statement can be typed. Analysis may add to the model, such as storage for a
//! literal, and so it runs inside `Machine::extend`.

use super::error::DebugError;
use crate::cobol::analysis::{AccessKind, Analyzer, Condition, Place, ProgramId};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::machine::{Core, Executor, Machine, format_value};
use crate::cobol::span::{Sources, Span};
use crate::cobol::syntax::{self, ast::Reference};

/// What one statement did to one item.
#[derive(Debug)]
pub struct ItemChange {
    /// As the user typed it.
    pub item: String,
    pub statement: Span,
    pub before: String,
    pub after: String,
}

type ParseFn<Tree> = fn(&mut Sources, &str) -> Result<Tree, Box<Diagnostic>>;

/// The machine's data as seen from one instruction, whose program gives the names and the dialect.
pub struct Inspector<'a> {
    machine: &'a mut Machine,
    instruction: usize,
}

impl<'a> Inspector<'a> {
    pub fn new(machine: &'a mut Machine, instruction: usize) -> Self {
        Self { machine, instruction }
    }

    pub fn core(&self) -> &Core {
        &self.machine.core
    }

    pub fn program(&self) -> ProgramId {
        self.machine.instruction(self.instruction).program
    }

    pub fn statement_at(&self, instruction: usize) -> Span {
        self.machine.instruction(instruction).span
    }

    pub fn executor(&mut self) -> Executor<'_> {
        self.machine.executor(self.instruction)
    }

    /// `bytes` as a value of the item at `place`, for the user to read.
    pub fn format_value(&self, place: &Place, bytes: &[u8]) -> String {
        format_value(&place.shape, bytes, self.machine.checked.model[self.program()].dialect)
    }

    pub fn resolve_condition(&mut self, text: &str) -> Result<Condition, DebugError> {
        self.resolve(self.program(), text, syntax::parse_condition, |names, condition| {
            names.condition(condition)
        })
    }

    pub fn resolve_place(&mut self, text: &str) -> Result<Place, DebugError> {
        self.resolve_reference(text, |names, reference| names.place(reference, AccessKind::Read))
    }

    /// Seeks a name in the current program, and then in the others, so that a subprogram's item
    /// can be watched before it is called. An error is the current program's.
    pub fn resolve_reference<T>(
        &mut self,
        text: &str,
        analyze: impl Fn(&mut Analyzer, &Reference) -> Option<T>,
    ) -> Result<T, DebugError> {
        self.resolve(self.program(), text, syntax::parse_reference, &analyze).or_else(|error| {
            let mut programs = (0..self.machine.checked.model.programs.len()).map(ProgramId::new);
            programs
                .find_map(|program| {
                    self.resolve(program, text, syntax::parse_reference, &analyze).ok()
                })
                .ok_or(error)
        })
    }

    fn resolve<Tree, T>(
        &mut self,
        program: ProgramId,
        text: &str,
        parse: ParseFn<Tree>,
        analyze: impl Fn(&mut Analyzer, &Tree) -> Option<T>,
    ) -> Result<T, DebugError> {
        self.machine.extend(|checked, _| {
            let tree = parse(&mut checked.sources, text)?;
            let mut diagnostics = Vec::new();
            let mut names =
                Analyzer::new(&mut checked.model, &checked.sources, &mut diagnostics, program);
            // A user-defined function would need instructions to be run.
            let resolved = analyze(&mut names, &tree).filter(|_| names.user_calls.is_empty());
            // Analysis reports an unknown name only once, but the user may type it again.
            checked.model[program].damaged_names.clear();
            resolved.ok_or_else(|| match diagnostics.first() {
                Some(error) => DebugError::from(error),
                None => DebugError("a function of your own can be called only with `e`".into()),
            })
        })
    }
}
