//! Commands that know the program's names: definition, uses, outline and completion.

use std::rc::Rc;

use super::invocation::{CommandResult, Invocation};
use super::program::check_program;
use crate::cobol::assist::{self, Cursor};
use crate::cobol::check::Checked;
use crate::cobol::span::{FileId, Sources, Span};
use crate::workstation::documents::Documents;
use crate::workstation::editor::{TextPosition, is_word};
use crate::workstation::outbox::{Outbox, View};
use crate::workstation::pages::columns;
use crate::workstation::report;
use crate::workstation::view::{Choice, counted};
use crate::workstation::workspace::Workspace;

/// One of the names of a checked program.
pub struct ResolvedName {
    pub checked: Rc<Checked>,
    /// On one of its mentions.
    pub cursor: Cursor,
    pub definition: Span,
}

pub fn definition(
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let ResolvedName { checked, definition: span, .. } = resolve_name(workspace, call.name())?;
    workspace.documents.remember_jump(workspace.documents.here());
    workspace.reveal(&checked.sources, span);
    show_cursor(&workspace.documents, outbox);
    let place = report::place(span, &checked.sources);
    outbox.info(format!("It is declared on {place}. `return` goes back."));
    Ok(())
}

pub fn go_back(documents: &mut Documents, outbox: &mut Outbox) -> CommandResult {
    if !documents.jump_back() {
        return Err("there is nowhere to return to: `definition` leaves a trail".into());
    }
    show_cursor(documents, outbox);
    Ok(())
}

pub fn uses(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let ResolvedName { checked, cursor, definition } = resolve_name(workspace, call.name())?;
    let sources = &checked.sources;
    let row = |span: Span| {
        let line = sources.line(span.file, sources.line_number(span)).unwrap_or(span);
        choice_leading_to(span, sources, sources.text(line).trim())
    };
    let rows: Vec<Choice> = assist::uses(&checked, cursor).into_iter().map(row).collect();
    let title = format!("{}: {}", sources.text(definition), counted(rows.len(), "mention"));
    outbox.offer(title, rows, 0);
    Ok(())
}

pub fn outline(workspace: &mut Workspace, outbox: &mut Outbox) -> CommandResult {
    let checked = check_program(workspace)?;
    let cursor = workspace
        .documents
        .current()
        .cursor_in(&checked.sources)
        .unwrap_or(Cursor { file: FileId::MAIN, offset: 0 });
    let outline = assist::outline(&checked, cursor.file);
    let is_above = |span: Span| span.file == cursor.file && span.range().start <= cursor.offset;
    let selected = outline.iter().rposition(|row| is_above(row.span)).unwrap_or(0);
    let rows = outline.iter().map(|row| {
        choice_leading_to(
            row.span,
            &checked.sources,
            &format!("{}{}", "  ".repeat(row.depth), row.label),
        )
    });
    outbox.offer(
        format!("Outline of {}", workspace.documents.current().title()),
        rows.collect(),
        selected,
    );
    Ok(())
}

pub fn about(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let ResolvedName { checked, cursor, .. } = resolve_name(workspace, call.name())?;
    let description =
        assist::describe(&checked, cursor).ok_or("there is nothing to say about that")?;
    outbox.info(description);
    Ok(())
}

pub fn complete(
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    check_program(workspace)?;
    let completions = workspace.completions();
    if let Some(word) = call.name() {
        let document = workspace.documents.current_mut();
        let length = completions.prefix_length;
        if let Err(why) = document.edit(|editor, syntax| editor.complete(length, word, syntax)) {
            outbox.error(why.to_string());
        }
        show_cursor(&workspace.documents, outbox);
        return Ok(());
    }
    let cells = completions.words.iter().map(|word| vec![word.text.clone(), word.detail.clone()]);
    let labels = columns(&cells.collect::<Vec<_>>());
    let words = labels.iter().zip(&completions.words);
    let rows: Vec<_> =
        words.map(|(label, word)| Choice::new(label, format!("complete {}", word.text))).collect();
    outbox.offer(format!("{} fit here", counted(rows.len(), "word")), rows, 0);
    Ok(())
}

pub fn go(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let (place, file) = call.operands.split_once(' ').unwrap_or((&call.operands, ""));
    let (line, column) = place.split_once(':').unwrap_or((place, "1"));
    let (Ok(line @ 1..), Ok(column @ 1..)) = (line.parse::<usize>(), column.parse::<usize>())
    else {
        return Err("write it as `go 12`, `go 12:8` or `go 12:8 pay.cpy`".into());
    };
    let from = workspace.documents.here();
    if !file.is_empty() {
        let checked = check_program(workspace)?;
        let found = checked.sources.find(file.trim());
        let found = found.ok_or(format!("`{}` is no part of this program", file.trim()))?;
        workspace.reveal_file(checked.sources.file(found));
    }
    workspace.documents.remember_jump(from);
    workspace.documents.current_mut().editor.set_cursor(TextPosition::new(line - 1, column - 1));
    show_cursor(&workspace.documents, outbox);
    Ok(())
}

/// A mention of `name`, or of the name at the cursor, and where that is declared.
pub fn resolve_name(workspace: &mut Workspace, name: Option<&str>) -> CommandResult<ResolvedName> {
    let checked = check_program(workspace)?;
    let resolve = |cursor| Some((cursor, assist::definition(&checked, cursor)?));
    let at_cursor = workspace.documents.current().cursor_in(&checked.sources).and_then(resolve);
    let found = match name {
        None => at_cursor,
        Some(name) => {
            // Of several that have the name, the one at the cursor is meant.
            let is_it =
                |(_, span): &(_, Span)| checked.sources.text(*span).eq_ignore_ascii_case(name);
            let mut all = checked.sources.names().filter_map(|file| checked.sources.find(file));
            at_cursor.filter(is_it).or_else(|| {
                all.find_map(|file| {
                    let offsets = mentions(&checked.sources.file(file).text, name).into_iter();
                    offsets.map(|offset| Cursor { file, offset }).find_map(resolve)
                })
            })
        }
    };
    match (found, name) {
        (Some((cursor, definition)), _) => Ok(ResolvedName { checked, cursor, definition }),
        (None, Some(name)) => Err(format!("nothing in the program is called `{name}`").into()),
        (None, None) => {
            Err("the cursor is not on one of the program's names; you can type one".into())
        }
    }
}

/// The offsets at which a text has a name as a whole word.
pub fn mentions(text: &str, name: &str) -> Vec<usize> {
    let text = text.to_ascii_lowercase();
    let is_whole = |&at: &usize| {
        !text[..at].ends_with(is_word) && !text[at + name.len()..].starts_with(is_word)
    };
    let name = name.to_ascii_lowercase();
    text.match_indices(&name).map(|(at, _)| at).filter(is_whole).collect()
}

fn choice_leading_to(span: Span, sources: &Sources, label: &str) -> Choice {
    let location = sources.locate(span);
    let file = &sources.file(span.file).name;
    let elsewhere = if span.file == FileId::MAIN { String::new() } else { format!("  ({file})") };
    let command = format!("go {}:{} {file}", location.line, location.column);
    Choice::new(format!("{:>4}  {label}{elsewhere}", location.line), command)
}

fn show_cursor(documents: &Documents, outbox: &mut Outbox) {
    outbox.show(View::Text);
    outbox.reached([documents.current().editor.cursor().row]);
}
