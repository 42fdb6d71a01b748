//! The outline of a file: its programs, files, records, sections and paragraphs.

use crate::cobol::check::Checked;
use crate::cobol::span::{FileId, Span};
use crate::cobol::syntax::ast::{DataEntry, Name, level};

#[derive(Debug, PartialEq, Eq)]
pub struct OutlineRow {
    pub depth: usize,
    /// Such as `01 pay-record` or `totals section`.
    pub label: String,
    pub span: Span,
}

/// In the order of the source. Rows that COPY brought in have spans in their copybooks.
pub fn outline(checked: &Checked, file: FileId) -> Vec<OutlineRow> {
    let mut rows = Vec::new();
    let mut add = |depth, before: &str, name: &Name, after: &str| {
        rows.push(OutlineRow {
            depth,
            label: [before, checked.sources.text(name.span), after].concat(),
            span: name.span,
        });
    };
    for (_, program) in checked.programs() {
        let data = &program.data;
        add(0, "program ", &program.name, "");
        for file in &data.files {
            add(1, if file.is_sort { "sd " } else { "fd " }, &file.name, "");
            records(&file.entries).for_each(|(level, name)| add(2, level, name, ""));
        }
        let stored = [&data.working_storage, &data.local_storage, &data.linkage];
        stored.into_iter().flat_map(records).for_each(|(level, name)| add(1, level, name, ""));
        data.reports.iter().for_each(|report| add(1, "rd ", &report.name, ""));
        records(data.screens.iter().map(|screen| &screen.entry))
            .for_each(|(level, name)| add(1, level, name, ""));
        for section in &program.procedure.sections {
            section.name.iter().for_each(|name| add(1, "", name, " section"));
            let depth = 1 + usize::from(section.name.is_some());
            section
                .paragraphs
                .iter()
                .filter_map(|paragraph| paragraph.name.as_ref())
                .for_each(|name| add(depth, "", name, ""));
        }
    }
    let is_wanted = |rows: &&[OutlineRow]| rows.iter().any(|row| row.span.file == file);
    let programs = rows.chunk_by(|_, next| next.depth > 0).filter(is_wanted);
    programs.flatten().map(|row| OutlineRow { label: row.label.clone(), ..*row }).collect()
}

/// The named entries of levels 01 and 77, each after the start of its label.
fn records<'t>(
    entries: impl IntoIterator<Item = &'t DataEntry>,
) -> impl Iterator<Item = (&'static str, &'t Name)> {
    entries.into_iter().filter_map(|entry| match entry.level {
        1 => Some(("01 ", entry.name.as_ref()?)),
        level::INDEPENDENT => Some(("77 ", entry.name.as_ref()?)),
        _ => None,
    })
}
