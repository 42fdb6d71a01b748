//! Report Writer: INITIATE, GENERATE and TERMINATE, as ordinary instructions. Control breaks and
//! sums are here, and the placing of groups on the page in `presentation`.

use std::sync::Arc;

use super::{Lowerer, Operation, Routine};
use crate::cobol::analysis::{
    Condition, GroupKind, Operand, Place, ProcedureId, Report, Symbol, codes,
};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{
    self, Name, Operator, QualifiedName, Relation, ReportStatement, Trigger,
};

/// The routines of one report, and what they keep from one statement to the next.
#[derive(Debug)]
pub struct Writer {
    pub(super) report: Arc<Report>,
    pub(super) groups: Vec<Routine>,
    pub(super) turn_page: Routine,
    /// Prints the headings and footings that are due before a detail.
    catch_up: Routine,
    /// Prints the control footings up to `break_level`.
    footings: Routine,
    phase: Place,
    pub(super) break_level: Place,
    /// What each control held at the last GENERATE, and room to keep what it holds now.
    controls: Vec<(Place, Place)>,
    /// The last line that is on the paper. LINE-COUNTER may be further on.
    pub(super) printed_line: Place,
    pub(super) has_body_on_page: Place,
    /// The line of the next page at which a NEXT GROUP clause said to go on, or 0.
    pub(super) line_on_next_page: Place,
    pub(super) is_suppressed: Place,
    /// By group: whether it has been printed since the last control break or new page.
    pub(super) was_indicated: Vec<Place>,
}

#[derive(Clone, Copy)]
enum Phase {
    Idle,
    Initiated,
    Generating,
}

/// A USE BEFORE REPORTING section.
pub(super) struct ReportingSection {
    pub section: ProcedureId,
    pub report: usize,
    pub group: usize,
}

pub(super) fn is(place: &Place, relation: Relation, number: impl Into<i64>) -> Condition {
    Condition::Numbers(place.clone().into(), relation, Operand::integer(number.into()))
}

impl Lowerer<'_> {
    /// Before any statement of the program is lowered.
    pub(super) fn prepare_reports(&mut self, tree: &ast::Program) {
        while let Some(report) = self.names.model.reports.get(self.code.reports.len()).cloned()
            && self.names.model[report.file].program == self.names.program
        {
            let writer = self.writer(report);
            self.code.reports.push(Arc::new(writer));
        }
        for (section, id) in self.names.model.sections(self.names.program, tree) {
            let Some(ast::Use { trigger: Trigger::BeforeReporting(name), .. }) = &section.purpose
            else {
                continue;
            };
            match self.names.lookup(name) {
                Some(Symbol::Report { report, group: Some(group) }) => {
                    self.reporting_sections.push(ReportingSection { section: id, report, group })
                }
                Some(other) => {
                    self.names.wrong_kind::<()>(name.span(), &other, "a report group");
                }
                None => {}
            }
        }
    }

    fn writer(&mut self, report: Arc<Report>) -> Writer {
        let mut copy = |control: &Place| self.names.temporary(control.shape.clone(), control.size);
        let controls =
            report.controls.iter().map(|control| (copy(control), copy(control))).collect();
        Writer {
            groups: report.groups.iter().map(|_| self.new_routine()).collect(),
            turn_page: self.new_routine(),
            catch_up: self.new_routine(),
            footings: self.new_routine(),
            phase: self.names.lasting_integer(),
            break_level: self.names.lasting_integer(),
            controls,
            printed_line: self.names.lasting_integer(),
            has_body_on_page: self.names.lasting_integer(),
            line_on_next_page: self.names.lasting_integer(),
            is_suppressed: self.names.lasting_integer(),
            was_indicated: report.groups.iter().map(|_| self.names.lasting_integer()).collect(),
            report,
        }
    }

    /// After the last statement, where control never falls.
    pub(super) fn emit_report_routines(&mut self) {
        for (number, writer) in self.code.reports.clone().iter().enumerate() {
            if self.names.model[writer.report.file].program != self.names.program {
                continue;
            }
            self.span = self.names.model[writer.report.declaration].span;
            self.emit_routine(writer.catch_up, |this| this.catch_up(writer));
            self.emit_routine(writer.footings, |this| this.footings(writer));
            self.emit_routine(writer.turn_page, |this| this.turn_page(writer));
            for (group, &routine) in writer.groups.iter().enumerate() {
                let watcher = self
                    .reporting_sections
                    .iter()
                    .find(|each| (each.report, each.group) == (number, group));
                let before = watcher.map(|watcher| self.routine(watcher.section));
                self.span = writer.report.groups[group].span;
                self.emit_routine(routine, |this| this.present(writer, group, before));
            }
        }
    }

    pub(super) fn new_routine(&mut self) -> Routine {
        Routine { start: self.label(), end: self.label() }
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

    fn each_report(&mut self, names: &[Name], emit: fn(&mut Self, &Writer)) -> Option<()> {
        let emitted =
            self.each(names, |this, name| match this.names.lookup(&name.clone().into())? {
                Symbol::Report { report, group: None } => {
                    this.code.reports.get(report).cloned().map(|writer| emit(this, &writer))
                }
                other => this.names.wrong_kind(name.span, &other, "a report"),
            });
        emitted.map(drop)
    }

    fn initiate(&mut self, writer: &Writer) {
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
        self.assign(&writer.phase, Phase::Initiated as u32);
    }

    fn generate(&mut self, name: &QualifiedName) -> Option<()> {
        let (writer, detail) = match self.names.lookup(name)? {
            Symbol::Report { report, group } => (self.code.reports.get(report)?.clone(), group),
            other => {
                return self.names.wrong_kind(name.span(), &other, "a report or a detail group");
            }
        };
        let report = &writer.report;
        if detail.is_some_and(|group| report.groups[group].kind != GroupKind::Detail) {
            let error = Diagnostic::error(
                codes::BAD_REPORT,
                name.span(),
                "only a detail group can be generated",
            );
            return self.names.report(
                error.help("Headings and footings are printed by themselves, when they are due."),
            );
        }
        self.require_initiated(&writer);
        self.emit(Operation::Perform(writer.catch_up));
        for sum in &report.sums {
            for (addend, upon) in &sum.addends {
                let is_due = upon.is_empty() || detail.is_none_or(|detail| upon.contains(&detail));
                if is_due && group_of_sum(report, addend).is_none() {
                    self.emit_update(sum.total.clone(), Operator::Add, addend.clone());
                }
            }
        }
        detail.into_iter().for_each(|group| self.emit(Operation::Perform(writer.groups[group])));
        Some(())
    }

    fn terminate(&mut self, writer: &Writer) {
        self.require_initiated(writer);
        self.when(is(&writer.phase, Relation::Equal, Phase::Generating as u32), |this| {
            this.assign(&writer.break_level, 0);
            this.with_old_controls(writer, |this| {
                this.emit(Operation::Perform(writer.footings));
                this.perform_group(writer, GroupKind::PageFooting);
                this.perform_group(writer, GroupKind::ReportFooting);
            });
        });
        self.assign(&writer.phase, Phase::Idle as u32);
    }

    fn suppress(&mut self) -> Option<()> {
        let section = self.current_section();
        let Some(watcher) =
            self.reporting_sections.iter().find(|each| Some(each.section) == section)
        else {
            let error = Diagnostic::error(
                codes::MISPLACED_STATEMENT,
                self.span,
                "`SUPPRESS` has no report group to hold back here",
            );
            return self.names.report(error.help("It belongs in a section of the declaratives that starts with `USE BEFORE REPORTING`."));
        };
        let writer = self.code.reports.get(watcher.report)?.clone();
        self.assign(&writer.is_suppressed, 1);
        Some(())
    }

    fn require_initiated(&mut self, writer: &Writer) {
        self.when(is(&writer.phase, Relation::Equal, Phase::Idle as u32), |this| {
            this.emit(Operation::RefuseReport(writer.report.declaration));
        });
    }

    fn catch_up(&mut self, writer: &Writer) {
        let (report, headings, footings) = (&writer.report, self.label(), self.label());
        self.when(is(&writer.phase, Relation::Equal, Phase::Initiated as u32), |this| {
            this.assign(&writer.phase, Phase::Generating as u32);
            this.perform_group(writer, GroupKind::ReportHeading);
            this.perform_group(writer, GroupKind::PageHeading);
            this.assign(&writer.break_level, 0);
            this.emit(Operation::Jump(headings));
        });
        for (level, (control, (old, _))) in (1..).zip(report.controls.iter().zip(&writer.controls))
        {
            self.assign(&writer.break_level, level);
            let has_changed =
                Condition::between(control.clone().into(), Relation::NotEqual, old.clone().into());
            self.emit(Operation::JumpIf(has_changed, footings));
        }
        self.emit(Operation::Jump(writer.catch_up.end));
        self.bind(footings);
        self.with_old_controls(writer, |this| this.emit(Operation::Perform(writer.footings)));
        self.bind(headings);
        self.clear(&writer.was_indicated);
        for (control, (old, _)) in report.controls.iter().zip(&writer.controls) {
            self.emit_move(control.clone().into(), old.clone());
        }
        for level in 0..=report.controls.len() {
            self.when(is(&writer.break_level, Relation::LessOrEqual, level as u32), |this| {
                this.perform_group(writer, GroupKind::ControlHeading { level });
            });
        }
    }

    /// Footings speak of the records before the break.
    fn with_old_controls(&mut self, writer: &Writer, emit: impl FnOnce(&mut Self)) {
        let controls = || writer.report.controls.iter().zip(&writer.controls);
        controls()
            .for_each(|(control, (_, new))| self.emit_move(control.clone().into(), new.clone()));
        controls()
            .for_each(|(control, (old, _))| self.emit_move(old.clone().into(), control.clone()));
        emit(self);
        controls()
            .for_each(|(control, (_, new))| self.emit_move(new.clone().into(), control.clone()));
    }

    fn footings(&mut self, writer: &Writer) {
        let report = &writer.report;
        for level in (0..=report.controls.len()).rev() {
            let is_above_break = is(&writer.break_level, Relation::Greater, level as u32);
            self.emit(Operation::JumpIf(is_above_break, writer.footings.end));
            self.perform_group(writer, GroupKind::ControlFooting { level });
            // The final totals stay for the report footing.
            let due = report.sums.iter().filter(|sum| sum.reset_level == level && level > 0);
            self.clear(due.map(|sum| &sum.total));
        }
    }

    /// Adds a group's counters across the group, and then on to the groups above.
    pub(super) fn roll_sums(&mut self, report: &Report, group: usize) {
        let (across, onward): (Vec<_>, Vec<_>) =
            report.sums.iter().partition(|sum| sum.group == group);
        for sum in across.into_iter().chain(onward) {
            for (addend, _) in
                sum.addends.iter().filter(|(addend, _)| group_of_sum(report, addend) == Some(group))
            {
                self.emit_update(sum.total.clone(), Operator::Add, addend.clone());
            }
        }
    }

    pub(super) fn perform_group(&mut self, writer: &Writer, kind: GroupKind) {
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
