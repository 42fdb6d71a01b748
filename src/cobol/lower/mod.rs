//! Turns statements into flat instructions.
//!
//! Every loop, branch and conditional phrase becomes jumps, so the machine needs no stack but that
//! of PERFORM and CALL, and can stop and go on between any two instructions. SEARCH, the USING and
//! GIVING of SORT, Report Writer and the debug module are spelt out in ordinary instructions too.
//!
//! The `Lowerer` walks the tree once, and asks the `Analyzer` for each operand as it comes to it. A
//! jump names a `Label`, which may be bound to an address later. A method that returns `None` has
//! reported an error. The code will then never run, but lowering goes on, to find the other errors.
//! Nothing is optimised here: that is left to the machine's fast path.

mod arithmetic;
mod calls;
mod code;
mod control;
mod debugging;
mod files;
mod initialize;
mod instruction;
mod moves;
mod perform;
mod presentation;
mod procedures;
mod report_writer;
mod reports;
mod search;
mod segments;
mod sort;
mod strings;
mod terminal;
#[cfg(test)]
pub(super) mod tests;

pub use code::{Annotation, Construct, LoweredCode};
pub use instruction::*;

use super::analysis::{Analyzer, Condition, Operand, Place, ProcedureId};
use super::span::Span;
use super::syntax::ast::{self, Handlers, Operator, StatementKind};

/// Appends a program's procedure division to the code.
pub fn program(analyzer: Analyzer, code: &mut LoweredCode, tree: &ast::Program) {
    Lowerer::new(analyzer, code, None).program(tree);
}

/// Appends statements typed in the debugger, which end in `EnterDebugging`.
pub fn fragment(
    analyzer: Analyzer,
    code: &mut LoweredCode,
    paragraph: Option<ProcedureId>,
    statements: &[ast::Statement],
) -> Label {
    let mut lowerer = Lowerer::new(analyzer, code, paragraph);
    let start = lowerer.label_here();
    lowerer.sentence(statements);
    lowerer.emit(Operation::EnterDebugging);
    lowerer.emit_segment_entries();
    start
}

struct Lowerer<'a> {
    analyzer: Analyzer<'a>,
    code: &'a mut LoweredCode,
    /// The statement being lowered.
    span: Span,
    /// Whether that statement has yet to emit its first instruction.
    starts_statement: bool,
    /// The paragraph being lowered, or the section before its first paragraph.
    paragraph: Option<ProcedureId>,
    /// Made by the first NEXT SENTENCE of the sentence.
    sentence_end: Option<Label>,
    /// The inline PERFORMs around the statement, outermost first.
    inline_loops: Vec<perform::LoopLabels>,
    segment_entries: Vec<segments::SegmentEntry>,
    debugging: debugging::Triggers,
    reporting_sections: Vec<reports::ReportingSection>,
}

impl<'a> Lowerer<'a> {
    fn new(
        analyzer: Analyzer<'a>,
        code: &'a mut LoweredCode,
        paragraph: Option<ProcedureId>,
    ) -> Self {
        Self {
            span: analyzer.model[analyzer.program].span,
            analyzer,
            code,
            starts_statement: false,
            paragraph,
            sentence_end: None,
            inline_loops: Vec::new(),
            segment_entries: Vec::new(),
            debugging: debugging::Triggers::default(),
            reporting_sections: Vec::new(),
        }
    }

    fn sentence(&mut self, statements: &[ast::Statement]) {
        self.block(statements);
        if let Some(end) = self.sentence_end.take() {
            self.bind(end);
        }
    }

    fn block(&mut self, statements: &[ast::Statement]) {
        let outer = self.span;
        for statement in statements {
            self.start_statement(statement.span);
            // `None` means that an error has been reported, and the code will never run.
            self.statement(&statement.kind);
            self.trigger_on_references();
            // Every statement has an instruction, so that the debugger can stop at it.
            if self.starts_statement {
                self.emit(Operation::Continue);
            }
        }
        self.span = outer;
    }

    fn statement(&mut self, statement: &StatementKind) -> Option<()> {
        match statement {
            StatementKind::Accept(accept) => self.accept(accept),
            StatementKind::Alter(changes) => self.alter(changes),
            StatementKind::Arithmetic(arithmetic) => self.arithmetic(arithmetic),
            StatementKind::Call(call) => self.call(call),
            StatementKind::Cancel(programs) => self.cancel(programs),
            StatementKind::Continue => Some(()),
            StatementKind::Display(display) => self.display(display),
            StatementKind::EnterDebugging => self.emit_last(Operation::EnterDebugging),
            StatementKind::Evaluate(evaluate) => self.evaluate(evaluate),
            StatementKind::Examine(examine) => self.examine(examine),
            StatementKind::Exhibit(operands) => self.exhibit(operands),
            StatementKind::Exit(exit) => self.exit(exit),
            StatementKind::File(statement) => self.file_statement(statement),
            StatementKind::GoTo { targets, depending_on } => {
                self.go_to(targets, depending_on.as_ref())
            }
            StatementKind::If(statement) => self.if_statement(statement),
            StatementKind::Initialize(initialize) => self.initialize(initialize),
            StatementKind::Inspect(inspect) => self.inspect(inspect),
            StatementKind::Move { source, targets } => self.move_statement(source, targets),
            StatementKind::MoveCorresponding { source, targets } => {
                self.move_corresponding(source, targets)
            }
            StatementKind::NextSentence => self.next_sentence(),
            StatementKind::Perform(perform) => self.perform(perform),
            StatementKind::Report(statement) => self.report_statement(statement),
            StatementKind::Search(search) => self.search(search),
            StatementKind::Set(sets) => self.lower_all(sets, Self::set).map(drop),
            StatementKind::Sort(sort) => self.sort(sort),
            StatementKind::StopLiteral(literal) => self.stop_literal(literal),
            StatementKind::StopRun(status) => self.end_with(status.as_ref(), Operation::StopRun),
            StatementKind::String(statement) => self.concatenate(statement),
            StatementKind::Unstring(unstring) => self.unstring(unstring),
        }
    }

    /// Lowers every element, even after an error, so that all errors are reported.
    fn lower_all<T, R>(
        &mut self,
        elements: impl IntoIterator<Item = T>,
        mut lower: impl FnMut(&mut Self, T) -> Option<R>,
    ) -> Option<Vec<R>> {
        let elements = elements.into_iter();
        let mut is_sound = true;
        let mut results = Vec::with_capacity(elements.size_hint().0);
        for element in elements {
            match lower(self, element) {
                Some(result) => results.push(result),
                None => is_sound = false,
            }
        }
        is_sound.then_some(results)
    }

    /// Lowers a phrase that may be absent. The outer `None` is an error, as everywhere.
    fn optional<T, R>(
        &mut self,
        phrase: &Option<T>,
        lower: impl FnOnce(&mut Self, &T) -> Option<R>,
    ) -> Option<Option<R>> {
        match phrase {
            Some(phrase) => lower(self, phrase).map(Some),
            None => Some(None),
        }
    }

    /// Emits an operation that may raise an exception, and then its ON and NOT ON phrases. `build`
    /// is given the label to go to on an exception, if the statement has either phrase.
    fn with_handlers(
        &mut self,
        handlers: &Handlers,
        build: impl FnOnce(&mut Self, Option<Label>) -> Option<Operation>,
    ) -> Option<()> {
        let raised = is_present(handlers).then(|| self.new_label());
        let emitted = build(self, raised).map(|operation| self.emit(operation));
        if let Some(raised) = raised {
            let done = self.new_label();
            self.handlers(handlers, raised, done);
            self.bind(done);
        }
        emitted
    }

    /// The NOT ON phrase, which control falls into, and then the ON phrase at `raised`.
    fn handlers(&mut self, handlers: &Handlers, raised: Label, done: Label) {
        // Either phrase may be the one that runs, so each starts with the debugging triggers.
        let references = self.analyzer.item_references.clone();
        self.trigger_on_references();
        self.block(handlers.not_on.as_deref().unwrap_or_default());
        self.emit(Operation::Jump(done));
        self.bind(raised);
        self.analyzer.item_references = references;
        self.trigger_on_references();
        self.block(handlers.on.as_deref().unwrap_or_default());
    }

    fn start_statement(&mut self, span: Span) {
        self.span = span;
        self.starts_statement = true;
    }

    /// Emits an instruction, after the calls of any user-defined functions among its operands.
    fn emit(&mut self, operation: Operation) {
        self.emit_user_calls();
        self.code.instructions.push(Instruction {
            operation,
            span: self.span,
            program: self.analyzer.program,
            paragraph: self.paragraph,
            starts_statement: std::mem::take(&mut self.starts_statement),
        });
    }

    /// Records what the instruction just emitted was written as.
    fn annotate(&mut self, construct: Construct, span: Span) {
        let address = self.code.instructions.len() - 1;
        self.code.annotations.push(Annotation { address, construct, span });
    }

    /// Emits the last instruction of a statement, and returns success.
    fn emit_last(&mut self, operation: Operation) -> Option<()> {
        self.emit(operation);
        Some(())
    }

    fn emit_move(&mut self, source: Operand, target: Place) {
        self.emit(Operation::Move(source, vec![target]));
    }

    /// Emits `place = place operator value`.
    fn emit_update(&mut self, place: Place, operator: Operator, value: Operand) {
        let targets = vec![Target::truncated(place)];
        self.emit(Operation::Compute(
            vec![Computation { value, update: Some(operator), targets }],
            None,
        ));
    }

    /// Emits a test, after the debugging triggers for the items that it names.
    fn jump_if(&mut self, condition: Condition, label: Label) {
        self.trigger_on_references();
        self.emit(Operation::JumpIf(condition, label));
    }

    /// Emits code that runs only if a condition holds.
    fn emit_if(&mut self, condition: Condition, emit: impl FnOnce(&mut Self)) {
        let skip = self.new_label();
        self.emit(Operation::JumpIf(condition.negated(), skip));
        emit(self);
        self.bind(skip);
    }

    /// A label that is yet to be bound.
    fn new_label(&mut self) -> Label {
        self.code.labels.push(0);
        Label(self.code.labels.len() as u32 - 1)
    }

    /// Makes a label stand for the next instruction.
    fn bind(&mut self, label: Label) {
        self.code.labels[label.0 as usize] = self.code.instructions.len() as u32;
    }

    fn label_here(&mut self) -> Label {
        let label = self.new_label();
        self.bind(label);
        label
    }
}

fn is_present(handlers: &Handlers) -> bool {
    handlers.on.is_some() || handlers.not_on.is_some()
}
