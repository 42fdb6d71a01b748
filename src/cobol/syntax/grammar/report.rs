//! The report section and its statements.

use crate::cobol::syntax::ast::{
    ColumnPosition, Control, GroupType, LinePosition, Name, PageLimits, ReportDescription,
    ReportEntry, Sum,
};
use crate::cobol::syntax::parser::{ParseResult, Parser};

/// The words that start a clause, and so end a list of names even if the program declares them.
const CLAUSES: [&str; 14] = [
    "BLANK",
    "CODE",
    "COLUMN",
    "CONTROL",
    "CONTROLS",
    "GLOBAL",
    "GROUP",
    "JUST",
    "JUSTIFIED",
    "LINE",
    "PAGE",
    "RESET",
    "SUM",
    "TYPE",
];

impl Parser<'_> {
    pub fn report_description(&mut self) -> ReportDescription {
        self.advance();
        let mut report = ReportDescription::default();
        self.parse_or_recover(|parser| parser.report_clauses(&mut report), Self::at_next_entry);
        let entries =
            self.entry_list(|entry: &mut ReportEntry| &mut entry.entry, Self::group_clause);
        ReportDescription { entries, ..report }
    }

    pub fn report_names(&mut self) -> ParseResult<Vec<Name>> {
        self.one_or_more(Self::at_name, |parser| parser.name("the name of a report"))
    }

    fn report_clauses(&mut self, report: &mut ReportDescription) -> ParseResult<()> {
        report.name = self.new_name("the name of a report")?;
        while !self.at_period() && !self.at_next_entry() {
            if self.eat_after("IS", "GLOBAL") {
                report.is_global = true;
            } else if self.eat_after("WITH", "CODE") {
                self.eat("IS");
                report.code = Some(self.literal()?);
            } else if self.eat_any(&["CONTROL", "CONTROLS"]) {
                self.eat_any(&["IS", "ARE"]);
                report.controls = self.one_or_more(Self::at_control, Self::control)?;
            } else if self.eat("PAGE") {
                report.page = Some(self.page_limits()?);
            } else {
                return Err(self.unknown_clause("RD"));
            }
        }
        self.expect_period("this `RD` entry");
        Ok(())
    }

    fn at_report_name(&self) -> bool {
        self.is_name(self.peek()) && !self.at_any(&CLAUSES)
    }

    fn at_control(&self) -> bool {
        self.at("FINAL") || self.at_report_name()
    }

    fn control(&mut self) -> ParseResult<Control> {
        if self.eat("FINAL") {
            Ok(Control::Final)
        } else {
            self.qualified_name().map(Control::Item)
        }
    }

    fn page_limits(&mut self) -> ParseResult<PageLimits> {
        self.eat_optional(&["LIMIT", "LIMITS", "IS", "ARE"]);
        let mut page = PageLimits { lines: self.integer()?, ..PageLimits::default() };
        self.eat_any(&["LINE", "LINES"]);
        if self.ahead(1).is_any(&["COLUMNS", "COLS"]) {
            self.skip(2);
        }
        loop {
            let limit = match self.peek().word() {
                "HEADING" => &mut page.heading,
                "FIRST" => &mut page.first_detail,
                "LAST" => &mut page.last_detail,
                "FOOTING" => &mut page.footing,
                _ => return Ok(page),
            };
            self.advance();
            self.eat_optional(&["DETAIL", "DE", "IS"]);
            *limit = Some(self.integer()?);
        }
    }

    fn group_clause(&mut self, entry: &mut ReportEntry) -> ParseResult<bool> {
        if self.eat("TYPE") {
            entry.group_type = Some(self.group_type()?);
        } else if self.eat("LINE") {
            self.eat_optional(&["NUMBER", "IS"]);
            entry.line = Some(self.line_position()?);
        } else if self.eat_phrase(&["NEXT", "GROUP"]) {
            self.eat("IS");
            entry.next_group = Some(self.line_position()?);
        } else if self.eat_any(&["COLUMN", "COL"]) {
            self.eat_optional(&["NUMBER", "IS"]);
            let position =
                if self.eat_plus() { ColumnPosition::Plus } else { ColumnPosition::Absolute };
            entry.column = Some(position(self.integer()?));
        } else if self.eat("GROUP") {
            self.eat("INDICATE");
            entry.is_group_indicate = true;
        } else if self.eat("SOURCE") {
            self.eat("IS");
            entry.source = Some(self.expression()?);
        } else if self.eat("SUM") {
            self.eat("OF");
            let addends = self.one_or_more(Self::at_report_name, Self::reference)?;
            let details =
                |parser: &mut Self| parser.one_or_more(Self::at_report_name, Self::qualified_name);
            entry.sums.push(Sum {
                addends,
                upon: self.parse_after("UPON", details)?.unwrap_or_default(),
            });
        } else if self.eat("RESET") {
            self.eat("ON");
            entry.reset_on = Some(self.control()?);
        } else if self.at_any(&["PRESENT", "ABSENT", "OCCURS"]) {
            return Err(self.unsupported(&format!("`{}` in a report", self.peek().text)));
        } else {
            return self.data_clause(&mut entry.entry);
        }
        Ok(true)
    }

    fn group_type(&mut self) -> ParseResult<GroupType> {
        self.eat("IS");
        let mut group_type = if self.eat("REPORT") {
            self.heading_or_footing(GroupType::ReportHeading, GroupType::ReportFooting)?
        } else if self.eat("PAGE") {
            self.heading_or_footing(GroupType::PageHeading, GroupType::PageFooting)?
        } else if self.eat("CONTROL") {
            self.heading_or_footing(
                GroupType::ControlHeading(None),
                GroupType::ControlFooting(None),
            )?
        } else {
            let abbreviated = match self.peek().word() {
                "RH" => GroupType::ReportHeading,
                "PH" => GroupType::PageHeading,
                "CH" => GroupType::ControlHeading(None),
                "DE" | "DETAIL" => GroupType::Detail,
                "CF" => GroupType::ControlFooting(None),
                "PF" => GroupType::PageFooting,
                "RF" => GroupType::ReportFooting,
                _ => return Err(self.expected("a type such as `DETAIL` or `PAGE HEADING`")),
            };
            self.advance();
            abbreviated
        };
        if let GroupType::ControlHeading(control) | GroupType::ControlFooting(control) =
            &mut group_type
        {
            self.eat_any(&["ON", "FOR"]);
            *control = self.parse_if(|parser| parser.at_control(), Self::control)?;
        }
        Ok(group_type)
    }

    fn heading_or_footing(
        &mut self,
        heading: GroupType,
        footing: GroupType,
    ) -> ParseResult<GroupType> {
        let is_heading = self.expect_choice(&[("HEADING", true), ("FOOTING", false)])?;
        Ok(if is_heading { heading } else { footing })
    }

    fn line_position(&mut self) -> ParseResult<LinePosition> {
        if self.eat_plus() {
            return self.integer().map(LinePosition::Plus);
        }
        if self.eat_next_page() {
            return Ok(LinePosition::NextPage(None));
        }
        let line = self.integer()?;
        Ok(if self.eat_next_page() {
            LinePosition::NextPage(Some(line))
        } else {
            LinePosition::Absolute(line)
        })
    }

    /// Takes PLUS, or sees the sign of `+2`.
    fn eat_plus(&mut self) -> bool {
        self.eat_any(&["PLUS", "+"]) || self.peek().text.starts_with('+')
    }

    fn eat_next_page(&mut self) -> bool {
        self.eat_phrase(&["ON", "NEXT", "PAGE"]) || self.eat_phrase(&["NEXT", "PAGE"])
    }
}
