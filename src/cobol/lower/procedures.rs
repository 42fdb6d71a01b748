//! Sections and paragraphs, and the statements that go from one to another.
//!
//! They are lowered in the order of the source, so control falls from each into the next. Each ends
//! in an `EndOfRange`, which returns only if a PERFORM is waiting for that end.

use super::debugging::TransferCause;
use super::{Lowerer, Operation, Routine};
use crate::cobol::analysis::{Operand, ProcedureId, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{self, Exit, Expression, QualifiedName};

impl Lowerer<'_> {
    pub(super) fn program(&mut self, tree: &ast::Program) {
        let procedures = self.analyzer.model[self.analyzer.program].procedures.clone();
        for _ in procedures.clone() {
            let routine = self.new_routine();
            self.code.procedures.push(routine);
        }
        self.find_triggers(tree);
        self.prepare_reports(tree);

        let entry = self.label_here();
        self.code.entries.push(entry);
        self.note_transfer(TransferCause::StartProgram);
        let body = self.new_label();
        self.emit(Operation::Jump(body));

        let mut ids = procedures.map(ProcedureId::new);
        let sections = &tree.procedure.sections;
        let declaratives = sections.iter().take_while(|section| section.purpose.is_some()).count();
        let (declaratives, main) = sections.split_at(declaratives);
        for section in declaratives {
            self.section(section, &mut ids);
        }
        self.emit(Operation::Leave);
        self.bind(body);
        for section in main {
            self.section(section, &mut ids);
        }
        self.emit(Operation::Leave);
        self.emit_report_routines();
        self.emit_segment_entries();
    }

    /// `ids` gives each section and then its paragraphs, as analysis declared them.
    fn section(&mut self, section: &ast::Section, ids: &mut impl Iterator<Item = ProcedureId>) {
        let Some(id) = ids.next() else { return };
        self.enter_segment(id);
        self.paragraph = Some(id);
        self.begin_procedure(id);
        for (paragraph, id) in section.paragraphs.iter().zip(ids) {
            self.paragraph = Some(id);
            self.begin_procedure(id);
            for sentence in &paragraph.sentences {
                self.sentence(&sentence.statements);
                self.span = sentence.statements.last().map_or(self.span, |last| last.span);
            }
            self.end_procedure(id);
        }
        self.end_procedure(id);
    }

    fn begin_procedure(&mut self, id: ProcedureId) {
        self.bind(self.routine(id).start);
        self.trigger_on_entry(id);
    }

    fn end_procedure(&mut self, id: ProcedureId) {
        self.bind(self.routine(id).end);
        self.emit(Operation::EndOfRange);
        self.note_transfer(TransferCause::FallThrough);
    }

    pub(super) fn routine(&self, id: ProcedureId) -> Routine {
        self.code.procedures[id.index()]
    }

    pub(super) fn current_section(&self) -> Option<ProcedureId> {
        self.paragraph.map(|paragraph| self.analyzer.model[paragraph].section.unwrap_or(paragraph))
    }

    pub(super) fn procedure(&mut self, name: &QualifiedName) -> Option<ProcedureId> {
        self.analyzer.procedure(name, self.current_section())
    }

    /// Resolves `first THRU last`, and emits what must come before it is performed.
    pub(super) fn procedure_range(&mut self, range: &ast::ProcedureRange) -> Option<Routine> {
        let first = self.procedure(&range.first);
        let last = range.last.as_ref().map_or(first, |last| self.procedure(last));
        self.enter_segment(first?);
        Some(Routine { start: self.routine(first?).start, end: self.routine(last?).end })
    }

    pub(super) fn go_to(
        &mut self,
        targets: &[QualifiedName],
        selector: Option<&Expression>,
    ) -> Option<()> {
        let labels = self.lower_all(targets, |this, name| {
            let target = this.procedure(name)?;
            Some(this.entry_label(target))
        });
        if let Some(selector) = selector {
            let selector = self.analyzer.number(selector);
            self.trigger_on_references();
            self.note_transfer(TransferCause::GoTo);
            return self.emit_last(Operation::JumpByNumber(selector?, labels?));
        }
        self.note_transfer(TransferCause::GoTo);
        if let Some(alteration) =
            self.paragraph.and_then(|id| self.analyzer.model[id].alteration.clone())
        {
            self.emit(Operation::JumpIfAltered(alteration));
        }
        // A GO TO with no target does nothing until it is altered.
        let target = labels?.first().copied();
        self.emit_last(target.map_or(Operation::Continue, Operation::Jump))
    }

    pub(super) fn alter(&mut self, changes: &[ast::AlterPhrase]) -> Option<()> {
        let lowered = self.lower_all(changes, |this, change| {
            let subject = this.procedure(&change.paragraph);
            let target = this.procedure(&change.target);
            let Some(alteration) = this.analyzer.model[subject?].alteration.clone() else {
                let span = change.paragraph.span();
                let message = format!("`{}` cannot be altered", this.analyzer.spelling(span));
                let help =
                    "`ALTER` can change only a paragraph that holds one `GO TO` and nothing else.";
                return this.analyzer.report(
                    Diagnostic::error(codes::MISPLACED_STATEMENT, span, message).help(help),
                );
            };
            let label = this.entry_label(target?);
            this.emit_move(Operand::integer(i64::from(label.0) + 1), alteration);
            this.trigger_on_alteration(subject?, target?);
            Some(())
        });
        lowered.map(drop)
    }

    pub(super) fn next_sentence(&mut self) -> Option<()> {
        let end = self.sentence_end.unwrap_or_else(|| self.new_label());
        self.sentence_end = Some(end);
        self.emit_last(Operation::Jump(end))
    }

    pub(super) fn exit(&mut self, exit: &Exit) -> Option<()> {
        let innermost = self.inline_loops.last().copied();
        let target = match exit {
            Exit::Program => return self.emit_last(Operation::LeaveIfCalled),
            Exit::Goback(status) => return self.end_with(status.as_ref(), Operation::Leave),
            Exit::Paragraph => self.paragraph.map(|id| self.routine(id).end),
            Exit::Section => self.current_section().map(|id| self.routine(id).end),
            Exit::Perform => innermost.map(|labels| labels.done),
            Exit::PerformCycle => innermost.map(|labels| labels.cycle),
        };
        let Some(target) = target else {
            let message = "this `EXIT` is not between a `PERFORM` and its `END-PERFORM`";
            let help = "To leave a paragraph that is being performed, write `EXIT PARAGRAPH`.";
            return self.analyzer.report(
                Diagnostic::error(codes::MISPLACED_STATEMENT, self.span, message).help(help),
            );
        };
        self.emit_last(Operation::Jump(target))
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    fn lowered(statements: &str) -> Vec<String> {
        listing(data("01 i pic 99. 01 j pic 99.").doing(statements))
    }

    #[test]
    fn next_sentence_goes_past_the_period_and_not_the_end_if() {
        assert_eq!(
            lowered("if i = 1 next sentence end-if display 1. display 2."),
            ["if i <> 1 go 2", "go 3", "display 1", "display 2"]
        );
    }

    #[test]
    fn go_to_depending_lists_its_targets_in_order() {
        assert_eq!(
            lowered("go to q p depending on i. p. display 1. q. display 2.")[0],
            "go [2, 1] by i"
        );
    }

    #[test]
    fn exit_paragraph_and_exit_section_go_to_their_ends() {
        let statements =
            "s section. p. exit paragraph. exit section. q. display 1. t section. display 2.";
        assert_eq!(lowered(statements)[..2], ["go 2", "go 3"]);
    }

    #[test]
    fn exit_perform_needs_an_inline_perform() {
        data("").doing("exit perform.").refused(codes::MISPLACED_STATEMENT, "exit perform");
    }

    #[test]
    fn only_a_paragraph_of_one_go_to_can_be_altered() {
        data("")
            .doing("alter p to proceed to q. p. display 1. go to q. q. exit.")
            .refused(codes::MISPLACED_STATEMENT, "p");
    }
}
