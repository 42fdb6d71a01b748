//! The report section: each RD with its page, controls, groups and sum counters.

use std::sync::Arc;

use super::names::Scope;
use super::{
    Addend, Analyzer, Base, DataFileId, DeclarationId, GroupKind, Operand, PageLayout, Place,
    Report, ReportField, ReportGroup, ReportLine, SumCounter, Symbol, codes,
};
use crate::cobol::data::{Shape, SizedShape};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    self, ColumnPosition, Control, Expression, GroupType, LinePosition, ReportDescription,
    ReportEntry,
};

/// An entry of a report group, with its counter if it has a SUM clause.
struct DeclaredEntry<'t> {
    entry: &'t ReportEntry,
    total: Option<Place>,
}

impl Analyzer<'_> {
    pub(super) fn declare_reports(&mut self, tree: &ast::Program) {
        for description in &tree.data.reports {
            let symbol = Symbol::Report { report: self.model.reports.len(), group: None };
            let first = self.model.declarations.len();
            let scope = Scope { owner: None, is_global: description.is_global };
            let declaration = self.declare(&description.name, scope, symbol);
            match self.describe_report(tree, description, declaration) {
                Some(report) => self.model.reports.push(Arc::new(report)),
                None => self.withdraw_names(first),
            }
        }
        for name in tree.data.files.iter().flat_map(|file| &file.reports) {
            if let Some(other) = self
                .lookup(&name.clone().into())
                .filter(|symbol| !matches!(symbol, Symbol::Report { group: None, .. }))
            {
                self.wrong_kind::<()>(name.span, &other, "a report");
            }
        }
    }

    /// Marks the names of a faulty report, from the declaration at `first` on, as damaged. The
    /// report is not in the model, so they must not resolve.
    fn withdraw_names(&mut self, first: usize) {
        for index in first..self.model.declarations.len() {
            let name = self.model.declarations[index].name.clone();
            self.current_program().names.remove(&name);
            self.current_program().damaged_names.insert(name);
        }
    }

    fn describe_report(
        &mut self,
        tree: &ast::Program,
        description: &ReportDescription,
        declaration: DeclarationId,
    ) -> Option<Report> {
        let line_counter = self.declare_counter("LINE-COUNTER", declaration);
        let page_counter = self.declare_counter("PAGE-COUNTER", declaration);
        let groups = description.entries.chunk_by(|_, next| next.entry.level != 1).enumerate();
        let groups: Vec<_> = groups
            .map(|(index, entries)| self.declare_group(declaration, index, entries))
            .collect();
        let file = self.report_file(tree, description)?;
        let area = self.model[file].area.clone();
        let record = Place {
            base: Base::Static,
            offset: area.start,
            size: area.len(),
            shape: Shape::TEXT,
            ..line_counter.clone()
        };
        let mut report = Report {
            declaration,
            file,
            record,
            code: description
                .code
                .as_ref()
                .and_then(|code| self.literal(code))
                .map(Operand::Constant),
            page: match &description.page {
                Some(limits) => Some(self.page(limits, description.name.span)?),
                None => None,
            },
            controls: Vec::new(),
            groups: Vec::new(),
            sums: Vec::new(),
            line_counter,
            page_counter,
        };
        for control in &description.controls {
            if let Control::Item(name) = control {
                report.controls.push(self.unsubscripted_place(name)?);
            }
        }
        for entries in groups {
            self.add_group(&mut report, &entries?, description)?;
        }
        Some(report)
    }

    fn report_file(
        &mut self,
        tree: &ast::Program,
        report: &ReportDescription,
    ) -> Option<DataFileId> {
        let lists_it = |file: &&ast::FileDescription| {
            file.reports.iter().any(|name| name.text == report.name.text)
        };
        match tree.data.files.iter().find(lists_it) {
            Some(file) => self.file(&file.name),
            None => {
                let help = format!(
                    "Add `REPORT IS {}` to the `FD` of the file that it is printed on.",
                    self.spelling(report.name.span)
                );
                self.bad_report(report.name.span, "no file holds this report", &help)
            }
        }
    }

    fn page(&mut self, limits: &ast::PageLimits, span: Span) -> Option<PageLayout> {
        let lines = limits.lines;
        let heading = limits.heading.unwrap_or(1);
        let first_detail = limits.first_detail.unwrap_or(heading);
        let last_detail = limits.last_detail.or(limits.footing).unwrap_or(lines);
        let footing = limits.footing.unwrap_or(last_detail);
        if [1, heading, first_detail, last_detail, footing, lines].is_sorted() {
            return Some(PageLayout { heading, first_detail, last_detail, footing, lines });
        }
        let help = "`HEADING`, `FIRST DETAIL`, `LAST DETAIL`, `FOOTING` and `PAGE LIMIT` are line numbers, and none may be less than the one before it.";
        self.bad_report(span, "the parts of this report's page are out of order", help)
    }

    /// Declares the names in a group, so that any other group may use them.
    fn declare_group<'t>(
        &mut self,
        report: DeclarationId,
        index: usize,
        entries: &'t [ReportEntry],
    ) -> Option<Vec<DeclaredEntry<'t>>> {
        let symbol = Symbol::Report { report: self.model.reports.len(), group: Some(index) };

        let name = entries.first()?.entry.name.as_ref();
        let owner = name.map_or(report, |name| self.declare(name, self.scope_of(report), symbol));
        let with_counter = |entry: &'t ReportEntry| {
            if entry.sums.is_empty() {
                return Some(DeclaredEntry { entry, total: None });
            }
            let SizedShape { shape, .. } =
                self.elementary_shape(&entry.entry, None, entry.entry.sign)?;
            let Some(numeric) = shape.digit_positions() else {
                return self.bad_report(
                    entry.entry.span,
                    "a `SUM` is a number, but this picture is for text",
                    "Use a picture of digits, such as `ZZZ,ZZ9`.",
                );
            };
            // The name of a level 01 entry already stands for the group.
            let name = entry.entry.name.clone().filter(|_| entry.entry.level != 1);
            Some(DeclaredEntry {
                entry,
                total: Some(self.declare_sum_counter(name, owner, numeric)),
            })
        };
        entries.iter().map(with_counter).collect()
    }

    fn add_group(
        &mut self,
        report: &mut Report,
        entries: &[DeclaredEntry],
        description: &ReportDescription,
    ) -> Option<()> {
        let head = entries.first()?.entry;
        let kind = self.group_kind(report, head)?;
        if kind != GroupKind::Detail && report.groups.iter().any(|group| group.kind == kind) {
            return self.bad_report(
                head.entry.span,
                "the report already has a group of this type",
                "Put the lines of both in one group.",
            );
        }
        let mut lines = Vec::new();
        for DeclaredEntry { entry, total } in entries {
            if let Some(position) = entry.line {
                self.check_line(report.page, position, entry.entry.span)?;
                lines.push(ReportLine { position, fields: Vec::new() });
            }
            if let Some(total) = total {
                let sum = self.sum_counter(report, kind, entry, total.clone(), description)?;
                report.sums.push(sum);
            }
            if let Some(column) = entry.column {
                let Some(line) = lines.last_mut() else {
                    return self.bad_report(
                        entry.entry.span,
                        "this field is on no line",
                        "Give it, or the group that it is in, a clause such as `LINE PLUS 1`.",
                    );
                };
                let field = self.field(report, line, column, entry, total.as_ref())?;
                line.fields.push(field);
            }
        }
        report.groups.push(ReportGroup {
            span: head.entry.span,
            kind,
            lines,
            next_group: head.next_group,
        });
        Some(())
    }

    fn group_kind(&mut self, report: &Report, head: &ReportEntry) -> Option<GroupKind> {
        // A heading or footing that names no control belongs to the most minor one.
        let mut level = |control: &Option<Control>| match control {
            Some(control) => self.control_level(report, control),
            None => Some(report.controls.len()),
        };
        Some(match &head.group_type {
            Some(GroupType::ReportHeading) => GroupKind::ReportHeading,
            Some(GroupType::PageHeading) => GroupKind::PageHeading,
            Some(GroupType::ControlHeading(control)) => {
                GroupKind::ControlHeading { level: level(control)? }
            }
            Some(GroupType::Detail) => GroupKind::Detail,
            Some(GroupType::ControlFooting(control)) => {
                GroupKind::ControlFooting { level: level(control)? }
            }
            Some(GroupType::PageFooting) => GroupKind::PageFooting,
            Some(GroupType::ReportFooting) => GroupKind::ReportFooting,
            None => {
                return self.bad_report(
                    head.entry.span,
                    "this report group has no `TYPE`",
                    "Say when it is printed, as in `TYPE IS DETAIL`.",
                );
            }
        })
    }

    fn control_level(&mut self, report: &Report, control: &Control) -> Option<usize> {
        let Control::Item(name) = control else { return Some(0) };
        let item = self.item(name)?;
        let level =
            report.controls.iter().position(|control| control.item == item).map(|index| index + 1);
        level.or_else(|| {
            self.bad_report(
                name.span(),
                "this is not one of the report's controls",
                "Add it to the `CONTROLS` clause of the `RD`.",
            )
        })
    }

    fn check_line(
        &mut self,
        page: Option<PageLayout>,
        position: LinePosition,
        span: Span,
    ) -> Option<()> {
        match (position, page) {
            (LinePosition::Absolute(line) | LinePosition::NextPage(Some(line)), Some(page))
                if line > page.lines =>
            {
                self.bad_report(
                    span,
                    &format!("a page has no line {line}"),
                    "Use a smaller number, or raise the `PAGE LIMIT`.",
                )
            }
            _ => Some(()),
        }
    }

    fn field(
        &mut self,
        report: &Report,
        line: &ReportLine,
        column: ColumnPosition,
        entry: &ReportEntry,
        total: Option<&Place>,
    ) -> Option<ReportField> {
        let SizedShape { shape, size } =
            self.elementary_shape(&entry.entry, None, entry.entry.sign)?;
        let first = report.record.offset
            + report.code.as_ref().and_then(Operand::fixed_length).unwrap_or(0);
        let end_of_last =
            line.fields.last().map_or(first, |field| field.target.offset + field.target.size);
        let offset = match column {
            ColumnPosition::Absolute(column) => first + column.saturating_sub(1) as usize,
            ColumnPosition::Plus(gap) => end_of_last + gap.saturating_sub(1) as usize,
        };
        let span = entry.entry.span;
        if offset + size > report.record.offset + report.record.size {
            let message =
                format!("this field does not fit on a line of {} characters", report.record.size);
            return self.bad_report(
                span,
                &message,
                "Move it left, or give the `FD` a longer `RECORD CONTAINS`.",
            );
        }
        let mut target = Place { offset, size, shape, span, ..report.record.clone() };
        let source = match (total, &entry.source, entry.entry.values.first()) {
            (Some(total), ..) => total.clone().into(),
            (_, Some(source), _) => self.report_source(report, source)?,
            (.., Some(value)) => self.operand(&value.first)?,
            _ => {
                return self.bad_report(
                    span,
                    "this field has nothing to print",
                    "Add a `SOURCE`, `SUM` or `VALUE` clause.",
                );
            }
        };
        // Like any VALUE, a text is stored as it is, without editing.
        if entry.source.is_none() && !source.is_numeric() {
            target.shape = Shape::TEXT;
        }
        Some(ReportField { source, target, is_group_indicate: entry.is_group_indicate })
    }

    /// In its own description, a report's counters need no qualification.
    fn report_source(&mut self, report: &Report, source: &Expression) -> Option<Operand> {
        if let Expression::Reference(reference) = source
            && reference.name.qualifiers.is_empty()
        {
            match reference.name.name.text.as_str() {
                "LINE-COUNTER" => return Some(report.line_counter.clone().into()),
                "PAGE-COUNTER" => return Some(report.page_counter.clone().into()),
                _ => {}
            }
        }
        self.operand(source)
    }

    fn sum_counter(
        &mut self,
        report: &Report,
        kind: GroupKind,
        entry: &ReportEntry,
        total: Place,
        description: &ReportDescription,
    ) -> Option<SumCounter> {
        let reset_level = match (&entry.reset_on, kind) {
            (Some(control), _) => self.control_level(report, control)?,
            (None, GroupKind::ControlFooting { level }) => level,
            (None, GroupKind::ReportFooting) => 0,
            _ => {
                return self.bad_report(
                    entry.entry.span,
                    "`SUM` belongs in a control footing",
                    "Make the group `TYPE IS CONTROL FOOTING`, of an item or of `FINAL`.",
                );
            }
        };
        let mut addends = Vec::new();
        for sum in &entry.sums {
            let upon = sum.upon.iter().map(|name| match self.lookup(name)? {
                Symbol::Report { group: Some(group), .. } => Some(group),
                other => self.wrong_kind(name.span(), &other, "a detail group"),
            });
            let upon: Vec<_> = upon.collect::<Option<_>>()?;
            for addend in &sum.addends {
                // The name of a printed field stands for its source.
                let is_meant = |field: &&ReportEntry| {
                    field.entry.name.as_ref().is_some_and(|name| {
                        name.text == addend.name.name.text && !self.is_declared(name)
                    })
                };
                let source = description
                    .entries
                    .iter()
                    .find(is_meant)
                    .and_then(|field| field.source.clone());
                let addend =
                    source.unwrap_or_else(|| Expression::Reference(Box::new(addend.clone())));
                addends.push(Addend { value: self.number(&addend)?, upon: upon.clone() });
            }
        }
        Some(SumCounter { total, group: report.groups.len(), addends, reset_level })
    }

    fn bad_report<T>(&mut self, span: Span, message: &str, help: &str) -> Option<T> {
        self.report(Diagnostic::error(codes::BAD_REPORT, span, message).help(help))
    }
}

#[cfg(test)]
mod tests {
    use super::{GroupKind, Report};
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::{Sample, data, file};
    use std::sync::Arc;

    /// `description` goes on from the name in the RD.
    fn storage(description: &str) -> String {
        format!("01 a pic 9. 01 b pic 9. report section. rd rep {description}")
    }

    fn printer() -> Sample<'static> {
        file("select f assign 'f'.", "fd f record contains 20 report is rep.")
    }

    fn accepted(description: &str) -> Arc<Report> {
        printer().data(&storage(description)).model().reports.remove(0)
    }

    #[track_caller]
    fn refused(description: &str, culprit: &str) {
        printer().data(&storage(description)).refused(codes::BAD_REPORT, culprit);
    }

    /// HEADING, FIRST DETAIL, LAST DETAIL and FOOTING.
    fn page(clause: &str) -> [u32; 4] {
        let page = accepted(&format!("{clause}.")).page.unwrap();
        [page.heading, page.first_detail, page.last_detail, page.footing]
    }

    #[test]
    fn the_parts_of_a_page_have_the_standard_s_defaults() {
        assert_eq!(page("page 60"), [1, 1, 60, 60]);
        assert_eq!(page("page 60 heading 3 footing 50"), [3, 3, 50, 50]);
        assert_eq!(page("page 60 last detail 40"), [1, 1, 40, 40]);
    }

    #[test]
    fn the_parts_of_a_page_are_in_order() {
        refused("page 60 first detail 50 last detail 40.", "rep");
    }

    #[test]
    fn a_column_counts_from_one_or_from_the_field_before() {
        let report = accepted(
            ". 01 type detail line plus 1. 05 column 3 pic xx value 'a'. 05 column plus 2 pic x value 'b'.",
        );
        let fields = report.groups[0].lines[0].fields.iter();
        assert_eq!(
            Vec::from_iter(fields.map(|it| it.target.offset - report.record.offset)),
            [2, 5]
        );
    }

    #[test]
    fn controls_are_numbered_from_major_to_minor_after_final() {
        let report = accepted("controls final a b. 01 type cf b. 01 type cf final. 01 type ch a.");
        assert_eq!(
            Vec::from_iter(report.groups.iter().map(|group| group.kind)),
            [
                GroupKind::ControlFooting { level: 2 },
                GroupKind::ControlFooting { level: 0 },
                GroupKind::ControlHeading { level: 1 }
            ]
        );
    }

    #[test]
    fn a_sum_starts_again_with_its_footing_unless_reset_says_otherwise() {
        let report = accepted(
            "controls final a. 01 type cf a. 05 pic 99 sum b. 05 pic 99 sum b reset on final.",
        );
        assert_eq!(Vec::from_iter(report.sums.iter().map(|sum| sum.reset_level)), [1, 0]);
    }

    #[test]
    fn a_report_needs_a_file() {
        data("report section. rd rep.").refused(codes::BAD_REPORT, "rep");
    }

    #[test]
    fn a_group_needs_a_type() {
        refused(". 01 g line plus 1.", "01 g");
    }

    #[test]
    fn there_is_only_one_page_heading() {
        refused("page 60. 01 g type ph. 01 h type ph.", "01 h");
    }

    #[test]
    fn a_control_footing_names_a_control() {
        refused("control a. 01 type cf b.", "b");
    }

    #[test]
    fn a_line_is_on_the_page() {
        refused("page 60. 01 g type detail line 61.", "01 g");
    }

    #[test]
    fn a_field_is_on_a_line() {
        refused(". 01 type detail. 05 column 1 pic 9 source a.", "05");
    }

    #[test]
    fn a_field_is_within_the_record() {
        refused(". 01 type detail line plus 1. 05 column 20 pic 99 source a.", "05");
    }

    #[test]
    fn a_field_has_something_to_print() {
        refused(". 01 type detail line plus 1. 05 column 1 pic 9.", "05");
    }

    #[test]
    fn a_sum_is_a_number_in_a_footing() {
        refused("control a. 01 type cf a. 05 pic xx sum b.", "05");
        refused(". 01 type detail. 05 pic 99 sum b.", "05");
    }
}
