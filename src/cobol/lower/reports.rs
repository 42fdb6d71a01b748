//! Report Writer: INITIATE, GENERATE and TERMINATE, as ordinary instructions.
//!
//! Each report gets some hidden items and a few routines, which stand after the program's last
//! statement and which those statements perform. So the machine knows next to nothing of reports,
//! and the debugger can step back through them. Control breaks and sums are here, and the placing
//! of groups on the page is in `presentation`.

use std::sync::Arc;

use super::report_writer::{ReportWriter, SavedControl};
use super::{Lowerer, Operation, Routine};
use crate::cobol::analysis::{
    Addend, Condition, Declarative, GroupKind, Operand, Place, ProcedureId, Report, Symbol, codes,
};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{
    self, Name, Operator, QualifiedName, Relation, ReportStatement, Trigger,
};

#[derive(Clone, Copy)]
enum ReportPhase {
    /// Before INITIATE, and after TERMINATE. It is first so that it is 0, as a hidden item starts.
    Idle,
    /// Before the first GENERATE.
    Initiated,
    Generating,
}

/// A USE BEFORE REPORTING section.
pub(super) struct ReportingSection {
    pub section: ProcedureId,
    pub report: usize,
    pub group: usize,
}

/// The condition that an item stands in this relation to a number.
pub(super) fn compare(place: &Place, relation: Relation, number: impl Into<i64>) -> Condition {
    Condition::Numbers(place.clone().into(), relation, Operand::integer(number.into()))
}

impl Lowerer<'_> {
    /// Makes the hidden items and labels of the program's reports. It is called before any
    /// statement is lowered.
    pub(super) fn prepare_reports(&mut self, tree: &ast::Program) {
        while let Some(report) = self.analyzer.model.reports.get(self.code.reports.len()).cloned()
            && self.analyzer.model[report.file].program == self.analyzer.program
        {
            let writer = self.writer(report);
            self.code.reports.push(Arc::new(writer));
        }
        for Declarative { section, trigger } in
            self.analyzer.model.declaratives(self.analyzer.program, tree)
        {
            let Trigger::BeforeReporting(name) = trigger else { continue };
            match self.analyzer.lookup(name) {
                Some(Symbol::Report { report, group: Some(group) }) => {
                    self.reporting_sections.push(ReportingSection { section, report, group })
                }
                Some(other) => {
                    self.analyzer.wrong_kind::<()>(name.span(), &other, "a report group");
                }
                None => {}
            }
        }
    }

    fn writer(&mut self, report: Arc<Report>) -> ReportWriter {
        let mut copy =
            |control: &Place| self.analyzer.temporary(control.shape.clone(), control.size);
        let controls = report
            .controls
            .iter()
            .map(|control| SavedControl { old: copy(control), new: copy(control) })
            .collect();
        ReportWriter {
            groups: report.groups.iter().map(|_| self.new_routine()).collect(),
            turn_page: self.new_routine(),
            control_break: self.new_routine(),
            footings: self.new_routine(),
            phase: self.analyzer.static_integer(),
            break_level: self.analyzer.static_integer(),
            controls,
            printed_line: self.analyzer.static_integer(),
            has_body_on_page: self.analyzer.static_integer(),
            line_on_next_page: self.analyzer.static_integer(),
            is_suppressed: self.analyzer.static_integer(),
            was_indicated: report.groups.iter().map(|_| self.analyzer.static_integer()).collect(),
            report,
        }
    }

    /// Emits the routines of the program's reports, after its last statement, where control never
    /// falls.
    pub(super) fn emit_report_routines(&mut self) {
        for (number, writer) in self.code.reports.clone().iter().enumerate() {
            if self.analyzer.model[writer.report.file].program != self.analyzer.program {
                continue;
            }
            self.span = self.analyzer.model[writer.report.declaration].span;
            self.emit_routine(writer.control_break, |this| this.control_break(writer));
            self.emit_routine(writer.footings, |this| this.footings(writer));
            self.emit_routine(writer.turn_page, |this| this.turn_page(writer));
            for (group, &routine) in writer.groups.iter().enumerate() {
                let reporting = self
                    .reporting_sections
                    .iter()
                    .find(|each| (each.report, each.group) == (number, group));
                let before = reporting.map(|reporting| self.routine(reporting.section));
                self.span = writer.report.groups[group].span;
                self.emit_routine(routine, |this| this.present(writer, group, before));
            }
        }
    }

    pub(super) fn new_routine(&mut self) -> Routine {
        Routine { start: self.new_label(), end: self.new_label() }
    }

    fn emit_routine(&mut self, routine: Routine, body: impl FnOnce(&mut Self)) {
        self.bind(routine.start);
        body(self);
        self.bind(routine.end);
        self.emit(Operation::EndOfRange);
    }

    pub(super) fn report_statement(&mut self, statement: &ReportStatement) -> Option<()> {
        match statement {
            ReportStatement::Initiate(names) => self.each_report(names, Self::initiate),
            ReportStatement::Terminate(names) => self.each_report(names, Self::terminate),
            ReportStatement::Generate(name) => self.generate(name),
            ReportStatement::Suppress => self.suppress(),
        }
    }

    fn each_report(&mut self, names: &[Name], emit: fn(&mut Self, &ReportWriter)) -> Option<()> {
        let emitted = self.lower_all(names, |this, name| {
            match this.analyzer.lookup(&name.clone().into())? {
                Symbol::Report { report, group: None } => {
                    this.code.reports.get(report).cloned().map(|writer| emit(this, &writer))
                }
                other => this.analyzer.wrong_kind(name.span, &other, "a report"),
            }
        });
        emitted.map(drop)
    }

    fn initiate(&mut self, writer: &ReportWriter) {
        let report = &writer.report;
        let cleared = [
            &report.line_counter,
            &writer.printed_line,
            &writer.has_body_on_page,
            &writer.line_on_next_page,
        ];
        let totals = report.sums.iter().map(|sum| &sum.total);
        self.clear(cleared.into_iter().chain(totals).chain(&writer.was_indicated));
        self.assign(&report.page_counter, 1);
        self.assign(&writer.phase, ReportPhase::Initiated as u32);
    }

    fn generate(&mut self, name: &QualifiedName) -> Option<()> {
        let (writer, detail) = match self.analyzer.lookup(name)? {
            Symbol::Report { report, group } => (self.code.reports.get(report)?.clone(), group),
            other => {
                return self.analyzer.wrong_kind(name.span(), &other, "a report or a detail group");
            }
        };
        let report = &writer.report;
        if detail.is_some_and(|group| report.groups[group].kind != GroupKind::Detail) {
            let error = Diagnostic::error(
                codes::BAD_REPORT,
                name.span(),
                "only a detail group can be generated",
            );
            return self.analyzer.report(
                error.help("Headings and footings are printed by themselves, when they are due."),
            );
        }
        self.require_initiated(&writer);
        self.emit(Operation::Perform(writer.control_break));
        for sum in &report.sums {
            for Addend { value: addend, upon } in &sum.addends {
                let is_due = upon.is_empty() || detail.is_none_or(|detail| upon.contains(&detail));
                // Another sum counter is added when its own group is printed, by `roll_sums`.
                if is_due && group_of_sum(report, addend).is_none() {
                    self.emit_update(sum.total.clone(), Operator::Add, addend.clone());
                }
            }
        }
        detail.into_iter().for_each(|group| self.emit(Operation::Perform(writer.groups[group])));
        Some(())
    }

    fn terminate(&mut self, writer: &ReportWriter) {
        self.require_initiated(writer);
        self.emit_if(
            compare(&writer.phase, Relation::Equal, ReportPhase::Generating as u32),
            |this| {
                this.assign(&writer.break_level, 0);
                this.with_old_controls(writer, |this| {
                    this.emit(Operation::Perform(writer.footings));
                    this.perform_group(writer, GroupKind::PageFooting);
                    this.perform_group(writer, GroupKind::ReportFooting);
                });
            },
        );
        self.assign(&writer.phase, ReportPhase::Idle as u32);
    }

    fn suppress(&mut self) -> Option<()> {
        let section = self.current_section();
        let Some(reporting) =
            self.reporting_sections.iter().find(|each| Some(each.section) == section)
        else {
            let error = Diagnostic::error(
                codes::MISPLACED_STATEMENT,
                self.span,
                "`SUPPRESS` has no report group to hold back here",
            );
            return self.analyzer.report(error.help("It belongs in a section of the declaratives that starts with `USE BEFORE REPORTING`."));
        };
        let writer = self.code.reports.get(reporting.report)?.clone();
        self.assign(&writer.is_suppressed, 1);
        Some(())
    }

    fn require_initiated(&mut self, writer: &ReportWriter) {
        self.emit_if(compare(&writer.phase, Relation::Equal, ReportPhase::Idle as u32), |this| {
            this.emit(Operation::RefuseReport(writer.report.declaration));
        });
    }

    /// The first GENERATE prints the opening headings. A later one looks for a control break, and
    /// prints its footings and headings.
    fn control_break(&mut self, writer: &ReportWriter) {
        let report = &writer.report;
        let headings = self.new_label();
        let footings = self.new_label();
        self.emit_if(
            compare(&writer.phase, Relation::Equal, ReportPhase::Initiated as u32),
            |this| {
                this.assign(&writer.phase, ReportPhase::Generating as u32);
                this.perform_group(writer, GroupKind::ReportHeading);
                this.perform_group(writer, GroupKind::PageHeading);
                this.assign(&writer.break_level, 0);
                this.emit(Operation::Jump(headings));
            },
        );
        for (level, (control, SavedControl { old, .. })) in
            (1..).zip(report.controls.iter().zip(&writer.controls))
        {
            self.assign(&writer.break_level, level);
            let has_changed =
                Condition::between(control.clone().into(), Relation::NotEqual, old.clone().into());
            self.emit(Operation::JumpIf(has_changed, footings));
        }
        self.emit(Operation::Jump(writer.control_break.end));
        self.bind(footings);
        self.with_old_controls(writer, |this| this.emit(Operation::Perform(writer.footings)));
        self.bind(headings);
        self.clear(&writer.was_indicated);
        for (control, SavedControl { old, .. }) in report.controls.iter().zip(&writer.controls) {
            self.emit_move(control.clone().into(), old.clone());
        }
        for level in 0..=report.controls.len() {
            self.emit_if(
                compare(&writer.break_level, Relation::LessOrEqual, level as u32),
                |this| {
                    this.perform_group(writer, GroupKind::ControlHeading { level });
                },
            );
        }
    }

    /// Footings speak of the records before the break, so the controls hold their old values while
    /// `emit` runs.
    fn with_old_controls(&mut self, writer: &ReportWriter, emit: impl FnOnce(&mut Self)) {
        let controls = || writer.report.controls.iter().zip(&writer.controls);
        controls().for_each(|(control, SavedControl { new, .. })| {
            self.emit_move(control.clone().into(), new.clone())
        });
        controls().for_each(|(control, SavedControl { old, .. })| {
            self.emit_move(old.clone().into(), control.clone())
        });
        emit(self);
        controls().for_each(|(control, SavedControl { new, .. })| {
            self.emit_move(new.clone().into(), control.clone())
        });
    }

    fn footings(&mut self, writer: &ReportWriter) {
        let report = &writer.report;
        for level in (0..=report.controls.len()).rev() {
            let is_above_break = compare(&writer.break_level, Relation::Greater, level as u32);
            self.emit(Operation::JumpIf(is_above_break, writer.footings.end));
            self.perform_group(writer, GroupKind::ControlFooting { level });
            // The final totals stay for the report footing.
            let due = report.sums.iter().filter(|sum| sum.reset_level == level && level > 0);
            self.clear(due.map(|sum| &sum.total));
        }
    }

    /// Adds a group's counters to others of the same group (crossfooting), and then to those of
    /// other groups (rolling forward).
    pub(super) fn roll_sums(&mut self, report: &Report, group: usize) {
        let (across, onward): (Vec<_>, Vec<_>) =
            report.sums.iter().partition(|sum| sum.group == group);
        for sum in across.into_iter().chain(onward) {
            for addend in &sum.addends {
                if group_of_sum(report, &addend.value) == Some(group) {
                    self.emit_update(sum.total.clone(), Operator::Add, addend.value.clone());
                }
            }
        }
    }

    pub(super) fn perform_group(&mut self, writer: &ReportWriter, kind: GroupKind) {
        if let Some(group) = writer.report.groups.iter().position(|group| group.kind == kind) {
            self.emit(Operation::Perform(writer.groups[group]));
        }
    }

    pub(super) fn assign(&mut self, place: &Place, value: u32) {
        self.emit_move(Operand::integer(value.into()), place.clone());
    }

    pub(super) fn clear<'p>(&mut self, places: impl IntoIterator<Item = &'p Place>) {
        self.emit(Operation::Move(Operand::integer(0), places.into_iter().cloned().collect()));
    }
}

/// The group that has this operand as one of its sum counters.
fn group_of_sum(report: &Report, operand: &Operand) -> Option<usize> {
    let item = operand.place()?.item;
    report.sums.iter().find(|sum| sum.total.item == item).map(|sum| sum.group)
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::{Sample, file};

    fn report() -> Sample<'static> {
        file("select f assign 'f'.", "fd f report is rep.")
            .data("report section. rd rep. 01 title type rh. 01 body type detail.")
    }

    #[test]
    fn only_a_detail_group_is_generated() {
        report().doing("generate body.").accepted();
        report().doing("generate title.").refused(codes::BAD_REPORT, "title");
    }

    #[test]
    fn a_group_is_not_initiated() {
        report().doing("initiate body.").refused(codes::WRONG_KIND, "body");
    }

    #[test]
    fn suppress_belongs_in_a_use_before_reporting_section() {
        report().doing("suppress printing.").refused(codes::MISPLACED_STATEMENT, "suppress");
    }
}
