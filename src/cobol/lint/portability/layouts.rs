//! `unportable-layout`: an entry of the screen section or the report section that GnuCOBOL refuses.
//!
//! IBM has no screen section, and refuses the same faults in a report.

use super::finding::Finding;
use super::headers::{Part, outline};
use super::subject::{Subject, Word};
use crate::cobol::source::TokenKind;
use crate::cobol::span::start_of;
use crate::cobol::syntax::ast::{ColumnPosition, DataEntry, level};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let data = &subject.tree.data;
    let screens: Vec<_> = data.screens.iter().map(|screen| &screen.entry).collect();
    let mut findings = levels(&screens);
    for pair in screens.windows(2) {
        let is_group = (pair[0].level + 1..=level::DEEPEST).contains(&pair[1].level);
        if is_group && (pair[0].picture.is_some() || !pair[0].values.is_empty()) {
            let finding = Finding::invalid(pair[0].span, "a `VALUE` or a picture on a group");
            findings.push(finding.help("The next entry has a greater level, and so is part of this one. Give both the same."));
        }
    }
    findings.extend(bare_literals(subject));
    for report in &data.reports {
        let first = report.entries.first().map(|it| &it.entry).filter(|entry| entry.level != 1);
        findings.extend(first.map(|entry| {
            Finding::invalid(entry.span, format!("level {:02} here", entry.level))
                .help("A report group has level 01.")
        }));
    }
    let entries = data.reports.iter().flat_map(|report| &report.entries);
    for entry in entries.filter(|entry| entry.column == Some(ColumnPosition::Absolute(0))) {
        findings.push(Finding::invalid(entry.entry.span, "`COLUMN 0`").help("The first is 1."));
    }
    findings
}

/// Text that follows a position, with no VALUE before it.
fn bare_literals(subject: &Subject) -> Vec<Finding> {
    let screens = outline(subject).into_iter().find(|placed| placed.part == Part::Screens);
    let words = screens.map_or(&[][..], |screens| &subject.declaring_words()[screens.index..]);
    let finding = |run: &[Word]| {
        let [clause, number, text] = run else { return None };
        let is_position =
            matches!(clause.keyword, "LINE" | "COLUMN" | "COL") && number.token.is_integer();
        (is_position && text.token.kind == TokenKind::Text).then(|| {
            Finding::invalid(text.span(), "text with no `VALUE` before it")
                .help("Put the word there.")
                .fix(start_of(text.span()), "VALUE ")
        })
    };
    words.windows(3).filter_map(finding).collect()
}

fn levels(entries: &[&DataEntry]) -> Vec<Finding> {
    // The levels of the last entry and the groups around it.
    let mut open: Vec<u8> = Vec::new();
    let mut findings = Vec::new();
    for entry in entries.iter().filter(|entry| entry.level != level::CONSTANT) {
        let deeper = open.iter().position(|&level| level >= entry.level);
        let sibling = deeper.and_then(|index| open.drain(index..).next());
        let wanted = match open.last() {
            None => Some(1),
            Some(&last) if entry.level > level::DEEPEST => Some(last),
            Some(_) => sibling,
        };
        if let Some(wanted) = wanted.filter(|&wanted| wanted != entry.level) {
            let finding = Finding::invalid(entry.span, format!("level {:02} here", entry.level));
            findings
                .push(finding.help(
                    "A screen has level 01, and the parts of one group have the same level.",
                ));
            open.push(wanted);
        } else {
            open.push(entry.level);
        }
    }
    findings
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Quiet};
    use crate::cobol::lint::portability::tests::{program, rule};

    #[test]
    fn the_levels_of_a_screen() {
        let screen = |entries: &str| program(&format!("data division. screen section. {entries}"));
        rule("unportable-layout").assert(
            Invalid,
            screen,
            &[
                "05 value 'a'.",
                "01 s. 88 line 1 value 'a'.",
                "01 s. 05 value 'a'. 02 value 'b'.",
                "01 s value 'a'. 05 value 'b'.",
            ],
        );
        rule("unportable-layout").assert(
            Quiet,
            screen,
            &["01 s blank screen. 05 line 1. 10 value 'a'. 05 value 'b'. 01 value 'c'."],
        );
    }

    #[test]
    fn the_text_of_a_screen_has_its_keyword() {
        let screen =
            |entry: &str| program(&format!("data division. screen section. 01 s {entry}."));
        rule("unportable-layout").assert(Invalid, screen, &["line 1 column 2 'a'"]);
    }

    #[test]
    fn the_columns_of_a_report_count_from_1() {
        let column = |column: &str| {
            program(&format!(
                "environment division. input-output section. file-control. select f assign to 'f'.\n\
 data division. file section. fd f report is r.\n\
 report section. rd r. 01 type detail line plus 1. 05 column {column} pic x value 'a'."
            ))
        };
        rule("unportable-layout").assert(Invalid, column, &["0"]);
        rule("unportable-layout").assert(
            Invalid,
            |level| column("1").replace("01 type", level),
            &["03 type"],
        );
        rule("unportable-layout").assert(Quiet, column, &["1"]);
    }
}
