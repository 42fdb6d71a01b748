//! The line editor's commands on whole lines, and undo.
//!
//! With no address, a command that has a key works on the selection, as that key must. One that is
//! only typed works on the current line or on the whole text. An address counts lines from 1, and
//! `LineRange::rows` turns it into the editor's rows, which count from 0.

use super::invocation::{CommandError, CommandResult, Invocation};
use crate::workstation::command_line::{CommandLine, LineInput, Pending};
use crate::workstation::documents::{Document, Documents, LineRange, Obstacle};
use crate::workstation::editor::{Editor, MarginError, Shift, Syntax, TextPosition, UndoDirection};
use crate::workstation::outbox::Outbox;
use crate::workstation::view::{Block, counted};
use crate::workstation::workspace::Workspace;

pub fn list(documents: &Documents, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let document = documents.current();
    let lines = addressed_or_all(document, call.lines)?;
    let listing = Block::lines(lines.rows().map(|row| document.numbered_line(row + 1)));
    outbox.page(document.title(), vec![listing]);
    Ok(())
}

pub fn input(
    command_line: &mut CommandLine,
    documents: &Documents,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let after = call.lines.map_or(documents.current().current_line(), |lines| lines.last);
    command_line.wait_for(Pending::Input(LineInput::after(after)));
    outbox.info("Type the new lines, and then a line with only a period.");
    Ok(())
}

pub fn delete(documents: &mut Documents, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let lines = addressed_or_current(documents.current(), call.lines)?;
    let document = documents.current_mut();
    document.editor.replace_lines(lines.rows(), &[""; 0]);
    document.go_to_line(lines.first);
    outbox.info(format!("{} deleted.", counted(lines.rows().len(), "line")));
    Ok(())
}

pub fn move_lines(
    documents: &mut Documents,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let lines = addressed_or_current(documents.current(), call.lines)?;
    let editor = &mut documents.current_mut().editor;
    let rows = call.lines.map_or(editor.selected_rows(), |_| lines.rows());
    let neighbour = match call.operands.to_lowercase().as_str() {
        "up" => rows.start.checked_sub(1),
        "down" => Some(rows.end + 1).filter(|&row| row <= editor.line_count()),
        _ => return move_after(documents, outbox, call, lines),
    };
    let target = neighbour.ok_or("there is no line to move past")?;
    if call.lines.is_some() {
        editor.set_cursor(TextPosition::new(rows.start, 0));
    }
    editor.move_rows(rows.clone(), target);
    outbox.reached(target.min(rows.start)..target.max(rows.end));
    Ok(())
}

fn move_after(
    documents: &mut Documents,
    outbox: &mut Outbox,
    call: &Invocation,
    lines: LineRange,
) -> CommandResult {
    let mut rest = call.split_at_word("to").map_or(call.operands.as_str(), |(_, line)| line);
    let after = match documents.parse_address(&mut rest)? {
        Some(target) if rest.trim().is_empty() => target.last,
        _ => return Err("`3,5 move 9` moves lines 3 to 5 to after line 9".into()),
    };
    if (lines.first..lines.last).contains(&after) {
        return Err(format!("line {after} is one of the lines to be moved").into());
    }
    let document = documents.current_mut();
    let count = lines.rows().len();
    if after != lines.first - 1 {
        document.editor.move_rows(lines.rows(), after);
    }
    document.go_to_line(if after < lines.first { after + count } else { after });
    outbox.info(format!("{} moved.", counted(count, "line")));
    Ok(())
}

pub fn undo(documents: &mut Documents, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    undo_or_redo(documents, outbox, call, UndoDirection::Undo)
}

pub fn redo(documents: &mut Documents, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    undo_or_redo(documents, outbox, call, UndoDirection::Redo)
}

/// A step that changed other files too is taken in all of them.
fn undo_or_redo(
    documents: &mut Documents,
    outbox: &mut Outbox,
    call: &Invocation,
    direction: UndoDirection,
) -> CommandResult {
    let (verb, done) = match direction {
        UndoDirection::Undo => ("undo", "Undone"),
        UndoDirection::Redo => ("redo", "Redone"),
    };
    let mut others = Vec::new();
    for other in documents.partners_in_step(direction) {
        match other {
            Ok(index) => others.push(index),
            Err(Obstacle::LaterSteps(title)) => {
                return Err(format!(
                    "that change is in {title} too, which has others to {verb} first: `edit {title}`"
                )
                .into());
            }
            Err(Obstacle::OutOfReach(title)) => call.confirm(format!(
                "That change is in {title} too, where `{verb}` cannot reach it. Go on?"
            ))?,
        }
    }
    if !documents.current_mut().editor.undo_or_redo(direction) {
        return Err(format!("there is nothing to {verb}").into());
    }
    let mut report = done.to_owned();
    for index in others {
        documents[index].editor.undo_or_redo(direction);
        report += &format!(", in {} too", documents[index].title());
    }
    outbox.info(report + ".");
    Ok(())
}

pub fn comment(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    if workspace.documents.current().syntax() == Syntax::Plain {
        return Err("plain text has no comments. If this is COBOL, `margins auto` says so".into());
    }
    on_selection(workspace, outbox, call, |editor, syntax| {
        editor.toggle_comment(syntax);
        Ok(())
    })
}

pub fn indent(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    on_selection(workspace, outbox, call, |editor, syntax| editor.shift(Shift::In, syntax))
}

pub fn outdent(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    on_selection(workspace, outbox, call, |editor, syntax| editor.shift(Shift::Out, syntax))
}

/// The lines addressed, or else the cursor's. They must exist.
pub fn addressed_or_current(
    document: &Document,
    lines: Option<LineRange>,
) -> CommandResult<LineRange> {
    match lines.unwrap_or(LineRange::one(document.current_line())) {
        _ if document.editor.is_empty() => Err(CommandError::empty_text()),
        LineRange { last: 0, .. } => Err("there is no line 0: lines are numbered from 1".into()),
        LineRange { first, last } => Ok(LineRange { first: first.max(1), last }),
    }
}

/// The lines addressed, or else all of them.
pub fn addressed_or_all(document: &Document, lines: Option<LineRange>) -> CommandResult<LineRange> {
    addressed_or_current(document, lines.or(Some(LineRange::all(document.editor.line_count()))))
}

/// Makes an edit of the lines addressed, or else of the selection.
fn on_selection(
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    call: &Invocation,
    edit: fn(&mut Editor, Syntax) -> Result<(), MarginError>,
) -> CommandResult {
    let rows = addressed_or_current(workspace.documents.current(), call.lines)?.rows();
    let syntax = workspace.checked_syntax();
    let editor = &mut workspace.documents.current_mut().editor;
    let cursor = editor.cursor();
    let count = editor.line_count();
    if call.lines.is_some() {
        editor
            .select(TextPosition::new(rows.start, 0)..TextPosition::new(rows.end - 1, usize::MAX));
    }
    let result = edit(editor, syntax);
    let end = rows.end + editor.line_count().saturating_sub(count);
    match (call.lines, result) {
        (Some(_), Ok(())) => workspace.documents.current_mut().go_to_line(end),
        (Some(_), Err(_)) => editor.set_cursor(cursor),
        (None, _) => {}
    }
    result?;
    outbox.reached(rows.start..end);
    Ok(())
}
