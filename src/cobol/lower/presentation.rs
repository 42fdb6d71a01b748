//! Report Writer: where on the page each group goes, and printing its lines.

use super::report_writer::ReportWriter;
use super::reports::compare;
use super::{Advancing, FileAction, Lowerer, Operation, RecordSource, Routine};
use crate::cobol::analysis::{
    Condition, Constant, GroupKind, Operand, PageLayout, Place, ReportField, ReportGroup,
    ReportLine,
};
use crate::cobol::syntax::ast::{LinePosition, Operator, Relation};

impl Lowerer<'_> {
    /// Emits the routine that prints the group at `index`. `before` is the group's USE BEFORE
    /// REPORTING section.
    pub(super) fn present(&mut self, writer: &ReportWriter, index: usize, before: Option<Routine>) {
        let report = &writer.report;
        let end = writer.groups[index].end;
        let group = &report.groups[index];
        self.roll_sums(report, index);
        if let Some(before) = before {
            self.assign(&writer.is_suppressed, 0);
            self.emit(Operation::Perform(before));
            self.emit(Operation::JumpIf(compare(&writer.is_suppressed, Relation::Equal, 1), end));
        }
        for (number, line) in group.lines.iter().enumerate() {
            match report.page {
                Some(page) if number == 0 => self.place_group(writer, group, page),
                _ => self.move_down(writer, line.position),
            }
            self.print_line(writer, line, &writer.was_indicated[index]);
        }
        self.assign(&writer.was_indicated[index], 1);
        // Of the footings at one break, only the most major has its NEXT GROUP carried out.
        if let GroupKind::ControlFooting { level } = group.kind {
            self.emit(Operation::JumpIf(
                compare(&writer.break_level, Relation::NotEqual, level as u32),
                end,
            ));
        }
        if let Some(position) = group.next_group {
            self.leave_space(writer, group.kind, position);
        }
    }

    fn move_down(&mut self, writer: &ReportWriter, position: LinePosition) {
        let counter = &writer.report.line_counter;
        match position {
            LinePosition::Absolute(line) | LinePosition::NextPage(Some(line)) => {
                self.assign(counter, line)
            }
            LinePosition::Plus(lines) => {
                self.emit_update(counter.clone(), Operator::Add, Operand::integer(lines.into()))
            }
            LinePosition::NextPage(None) => self.move_down(writer, LinePosition::Plus(1)),
        }
    }

    fn move_down_to_at_least(&mut self, writer: &ReportWriter, line: u32) {
        let counter = &writer.report.line_counter;
        self.emit_if(compare(counter, Relation::Less, line), |this| this.assign(counter, line));
    }

    /// Sets LINE-COUNTER to the group's first line.
    fn place_group(&mut self, writer: &ReportWriter, group: &ReportGroup, page: PageLayout) {
        let position = group.lines[0].position;
        match (group.kind, position) {
            (GroupKind::ReportHeading | GroupKind::PageHeading, _) => {
                self.move_down_to_at_least(writer, page.heading - 1)
            }
            (GroupKind::ReportFooting, LinePosition::NextPage(_)) => self.feed_page(writer, page),
            (GroupKind::PageFooting, _) => self.assign(&writer.report.line_counter, page.footing),
            (GroupKind::ReportFooting, _) => self.move_down_to_at_least(writer, page.footing),
            (
                GroupKind::ControlHeading { .. }
                | GroupKind::Detail
                | GroupKind::ControlFooting { .. },
                _,
            ) => return self.place_body_group(writer, group, page),
        }
        self.move_down(writer, position);
    }

    /// A body group is never split: if it does not fit on this page, the page is turned first.
    fn place_body_group(&mut self, writer: &ReportWriter, group: &ReportGroup, page: PageLayout) {
        let counter = &writer.report.line_counter;
        let position = group.lines[0].position;
        let has_body = || compare(&writer.has_body_on_page, Relation::Equal, 1);
        let last = if matches!(group.kind, GroupKind::ControlFooting { .. }) {
            page.footing
        } else {
            page.last_detail
        };
        let depth = group.lines.iter().map(|line| {
            if let LinePosition::Plus(lines) = line.position { i64::from(lines) } else { 0 }
        });
        let does_not_fit = match position {
            LinePosition::Absolute(line) => compare(counter, Relation::GreaterOrEqual, line),
            LinePosition::NextPage(_) => has_body(),
            LinePosition::Plus(_) => Condition::All(vec![
                has_body(),
                compare(counter, Relation::Greater, i64::from(last) - depth.sum::<i64>()),
            ]),
        };
        self.emit_if(does_not_fit, |this| this.emit(Operation::Perform(writer.turn_page)));
        if let LinePosition::Plus(lines) = position {
            // The first group on a page goes at its top, however far down it asks to be.
            let is_below_top = Condition::All(vec![
                has_body(),
                compare(counter, Relation::GreaterOrEqual, page.first_detail),
            ]);
            self.emit_if(is_below_top, |this| {
                this.emit_update(
                    counter.clone(),
                    Operator::Add,
                    Operand::integer(i64::from(lines) - 1),
                )
            });
            self.move_down(writer, LinePosition::Plus(1));
        } else {
            self.move_down(writer, position);
        }
        if matches!(position, LinePosition::Plus(_) | LinePosition::NextPage(None)) {
            self.move_down_to_at_least(writer, page.first_detail);
        }
        self.assign(&writer.has_body_on_page, 1);
    }

    /// Carries out a NEXT GROUP clause.
    fn leave_space(&mut self, writer: &ReportWriter, kind: GroupKind, position: LinePosition) {
        let counter = &writer.report.line_counter;
        match (writer.report.page, kind, position) {
            (Some(page), GroupKind::ReportHeading, LinePosition::NextPage(_)) => {
                self.feed_page(writer, page)
            }
            (None, ..)
            | (_, GroupKind::ReportHeading | GroupKind::PageHeading | GroupKind::PageFooting, _) => {
                self.move_down(writer, position)
            }
            (Some(page), _, LinePosition::NextPage(_)) => self.assign(counter, page.footing),
            (Some(page), _, LinePosition::Plus(_)) => {
                self.move_down(writer, position);
                self.emit_if(compare(counter, Relation::Greater, page.footing), |this| {
                    this.assign(counter, page.footing)
                });
            }
            (Some(page), _, LinePosition::Absolute(line)) => {
                self.emit_if(compare(counter, Relation::GreaterOrEqual, line), |this| {
                    this.assign(&writer.line_on_next_page, line);
                    this.assign(counter, page.footing);
                });
                self.move_down_to_at_least(writer, line);
            }
        }
    }

    pub(super) fn turn_page(&mut self, writer: &ReportWriter) {
        let Some(page) = writer.report.page else { return };
        self.perform_group(writer, GroupKind::PageFooting);
        self.feed_page(writer, page);
        self.perform_group(writer, GroupKind::PageHeading);
        self.emit_if(compare(&writer.line_on_next_page, Relation::Greater, 0), |this| {
            this.emit_move(
                writer.line_on_next_page.clone().into(),
                writer.report.line_counter.clone(),
            );
            this.assign(&writer.line_on_next_page, 0);
        });
    }

    /// Fills the page with empty lines, so that every page has the length of the PAGE clause.
    fn feed_page(&mut self, writer: &ReportWriter, page: PageLayout) {
        let report = &writer.report;
        self.assign(&report.line_counter, page.lines.saturating_add(1));
        self.skip_lines(writer);
        self.clear(
            [&report.line_counter, &writer.printed_line, &writer.has_body_on_page]
                .into_iter()
                .chain(&writer.was_indicated),
        );
        self.emit_update(report.page_counter.clone(), Operator::Add, Operand::integer(1));
    }

    /// Writes the empty lines that come before the one that LINE-COUNTER gives.
    fn skip_lines(&mut self, writer: &ReportWriter) {
        let gap = Operand::from(writer.report.line_counter.clone())
            .then(Operator::Subtract, writer.printed_line.clone().into())
            .then(Operator::Subtract, Operand::integer(1));
        let has_gap = Condition::Numbers(gap.clone(), Relation::Greater, Operand::integer(0));
        self.emit_if(has_gap, |this| this.write_report_record(writer, 0, gap));
    }

    fn print_line(&mut self, writer: &ReportWriter, line: &ReportLine, was_indicated: &Place) {
        let report = &writer.report;
        self.skip_lines(writer);
        let blanks = Operand::Constant(Constant::spaces());
        self.emit_move(report.code.clone().unwrap_or(blanks), report.record.clone());
        for ReportField { source, target, is_group_indicate } in &line.fields {
            let is_due = if *is_group_indicate {
                compare(was_indicated, Relation::Equal, 0)
            } else {
                Condition::always(true)
            };
            self.emit_if(is_due, |this| this.emit_move(source.clone(), target.clone()));
        }
        let end = line.fields.iter().map(|field| field.target.offset + field.target.size).max();
        self.write_report_record(
            writer,
            end.map_or(0, |end| end - report.record.offset),
            Operand::integer(1),
        );
        self.emit_move(report.line_counter.clone().into(), writer.printed_line.clone());
    }

    fn write_report_record(&mut self, writer: &ReportWriter, size: usize, lines: Operand) {
        let record = RecordSource::Named(Place { size, ..writer.report.record.clone() });
        let advancing = Advancing { is_before: true, lines: Some(lines) };
        self.emit_plain_file(writer.report.file, FileAction::Write(record, Some(advancing)));
    }
}
