//! Commands that know the program's names: definition, uses, outline and completion.

use std::rc::Rc;

use super::lines::echo;
use super::program::checked;
use super::{Call, Halt, Outcome};
use crate::cobol::assist::{self, Cursor};
use crate::cobol::check::Checked;
use crate::cobol::span::{FileId, Sources, Span};
use crate::workstation::Workstation;
use crate::workstation::editor::{Position, is_word};
use crate::workstation::markdown::columns;
use crate::workstation::report;
use crate::workstation::view::{Choice, Place, Tone, counted};

/// One of the names of a checked program.
pub struct Declared {
    pub checked: Rc<Checked>,
    /// On a mention of it.
    pub cursor: Cursor,
    pub definition: Span,
}

pub fn definition(workstation: &mut Workstation, call: &Call) -> Outcome {
    let Declared { checked, definition: span, .. } = declared(workstation, call.name())?;
    workstation.trail.push((workstation.document().id, workstation.editor().cursor()));
    workstation.reveal(&checked.sources, span);
    arrive(workstation);
    let place = report::place(span, &checked.sources);
    workstation.say(Tone::Info, format!("It is declared on {place}. `return` goes back."));
    Ok(())
}

pub fn go_back(workstation: &mut Workstation, _: &Call) -> Outcome {
    while let Some((id, position)) = workstation.trail.pop() {
        if let Some(index) = workstation.index_of(id) {
            workstation.current = index;
            workstation.editor_mut().set_cursor(position);
            arrive(workstation);
            return Ok(());
        }
    }
    Err("there is nowhere to return to: `definition` leaves a trail".into())
}

pub fn uses(workstation: &mut Workstation, call: &Call) -> Outcome {
    let Declared { checked, cursor, definition } = declared(workstation, call.name())?;
    let sources = &checked.sources;
    let row = |span: Span| {
        let line = sources.line(span.file, sources.line_number(span)).unwrap_or(span);
        way_to(span, sources, sources.text(line).trim())
    };
    let rows: Vec<Choice> = assist::uses(&checked, cursor).into_iter().map(row).collect();
    let title = format!("{}: {}", sources.text(definition), counted(rows.len(), "mention"));
    workstation.offer(title, rows, 0);
    Ok(())
}

pub fn outline(workstation: &mut Workstation, _: &Call) -> Outcome {
    let checked = checked(workstation)?;
    let cursor =
        workstation.cursor_in(&checked).unwrap_or(Cursor { file: FileId::MAIN, offset: 0 });
    let outline = assist::outline(&checked, cursor.file);
    let is_above = |span: Span| span.file == cursor.file && span.range().start <= cursor.offset;
    let selected = outline.iter().rposition(|row| is_above(row.span)).unwrap_or(0);
    let rows = outline.iter().map(|row| {
        way_to(row.span, &checked.sources, &format!("{}{}", "  ".repeat(row.depth), row.label))
    });
    workstation.offer(
        format!("Outline of {}", workstation.document().title()),
        rows.collect(),
        selected,
    );
    Ok(())
}

pub fn about(workstation: &mut Workstation, call: &Call) -> Outcome {
    let Declared { checked, cursor, .. } = declared(workstation, call.name())?;
    let description =
        assist::describe(&checked, cursor).ok_or("there is nothing to say about that")?;
    workstation.say(Tone::Info, description);
    Ok(())
}

pub fn complete(workstation: &mut Workstation, call: &Call) -> Outcome {
    checked(workstation)?;
    let completions = workstation.completions();
    if let Some(word) = call.name() {
        workstation.edit(|editor, syntax| editor.complete(completions.prefix_length, word, syntax));
        arrive(workstation);
        return Ok(());
    }
    let cells = completions.words.iter().map(|(word, detail)| vec![word.clone(), detail.clone()]);
    let labels = columns(&cells.collect::<Vec<_>>());
    let words = labels.iter().zip(&completions.words);
    let rows: Vec<_> =
        words.map(|(label, (word, _))| Choice::new(label, format!("complete {word}"))).collect();
    workstation.offer(format!("{} fit here", counted(rows.len(), "word")), rows, 0);
    Ok(())
}

pub fn go(workstation: &mut Workstation, call: &Call) -> Outcome {
    let (place, file) = call.operands.split_once(' ').unwrap_or((&call.operands, ""));
    let (line, column) = place.split_once(':').unwrap_or((place, "1"));
    let (Ok(line @ 1..), Ok(column @ 1..)) = (line.parse::<usize>(), column.parse::<usize>())
    else {
        return Err("write it as `go 12`, `go 12:8` or `go 12:8 pay.cpy`".into());
    };
    let from = (workstation.document().id, workstation.editor().cursor());
    if !file.is_empty() {
        let checked = checked(workstation)?;
        let found = checked.sources.find(file.trim());
        let found = found.ok_or(format!("`{}` is no part of this program", file.trim()))?;
        workstation.reveal_file(checked.sources.file(found));
    }
    workstation.trail.push(from);
    workstation.editor_mut().set_cursor(Position::new(line - 1, column - 1));
    arrive(workstation);
    Ok(())
}

/// A mention of `name`, or of the name at the cursor, and where that is declared.
pub fn declared(workstation: &mut Workstation, name: Option<&str>) -> Result<Declared, Halt> {
    let checked = checked(workstation)?;
    let resolve = |cursor| Some((cursor, assist::definition(&checked, cursor)?));
    let at_cursor = workstation.cursor_in(&checked).and_then(resolve);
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
        (Some((cursor, definition)), _) => Ok(Declared { checked, cursor, definition }),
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

fn way_to(span: Span, sources: &Sources, label: &str) -> Choice {
    let (location, file) = (sources.locate(span), &sources.file(span.file).name);
    let elsewhere = if span.file == FileId::MAIN { String::new() } else { format!("  ({file})") };
    let command = format!("go {}:{} {file}", location.line, location.column);
    Choice::new(format!("{:>4}  {label}{elsewhere}", location.line), command)
}

fn arrive(workstation: &mut Workstation) {
    workstation.show(Place::Text);
    echo(workstation, [workstation.editor().cursor().row]);
}
