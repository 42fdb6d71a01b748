//! The line editor's commands on whole lines, and undo.

use super::{Call, Halt, Outcome};
use crate::workstation::address::Lines;
use crate::workstation::document::Document;
use crate::workstation::editor::{Direction, Editor, Position, Shift, Syntax, Unfit};
use crate::workstation::joint_change::Obstacle;
use crate::workstation::view::{Block, Tone, counted};
use crate::workstation::{Awaited, Workstation};

/// The lines typed to `input` so far.
pub struct Input {
    after: usize,
    lines: Vec<String>,
    /// How many of them are in the text, and the revision that put them there.
    shown: Option<(usize, u64)>,
}

/// An address with no command.
pub fn go_to(workstation: &mut Workstation, call: &Call) {
    let Some(lines) = call.lines else { return };
    workstation.document_mut().go_to_line(lines.last);
    echo(workstation, lines.rows());
}

pub fn list(workstation: &mut Workstation, call: &Call) -> Outcome {
    let lines = existing(workstation, call.lines.or_else(|| whole(workstation)))?;
    let listing = Block::lines(lines.rows().map(|row| workstation.numbered(row + 1)));
    workstation.page(workstation.document().title(), vec![listing]);
    Ok(())
}

pub fn input(workstation: &mut Workstation, call: &Call) -> Outcome {
    let after = call.lines.map_or(workstation.document().current_line(), |lines| lines.last);
    workstation.awaited = Some(Awaited::Text(Input { after, lines: Vec::new(), shown: None }));
    workstation.say(Tone::Info, "Type the new lines, and then a line with only a period.");
    Ok(())
}

impl Workstation {
    /// The number that the line being typed to `input` will have.
    pub fn input_line(&self) -> usize {
        match &self.awaited {
            Some(Awaited::Text(input)) => input.after + input.lines.len() + 1,
            _ => self.document().current_line(),
        }
    }

    pub(super) fn take_input(&mut self, mut input: Input, line: &str) {
        if line.trim_end() != "." {
            input.lines.push(line.to_owned());
            self.awaited = Some(Awaited::Text(input));
            // Showing puts in every line so far again, so a teletype's lines go in together.
            return if self.is_teletype() {
                self.keeper.expect_changes()
            } else {
                self.show_input()
            };
        }
        input.put_in(self.document_mut());
        self.say(Tone::Info, format!("{} added.", counted(input.lines.len(), "line")));
    }

    pub(in crate::workstation) fn show_input(&mut self) {
        if let Some(Awaited::Text(input)) = &mut self.awaited {
            input.put_in(&mut self.documents[self.current]);
        }
    }
}

impl Input {
    /// Takes back what it put in before, so that all the lines are one step for `undo`.
    fn put_in(&mut self, document: &mut Document) {
        match self.shown {
            _ if self.lines.is_empty() => return,
            Some((count, _)) if count == self.lines.len() => return,
            Some((_, revision)) if revision == document.editor.revision() => {
                document.editor.travel(Direction::Undo);
            }
            Some((count, _)) => self.after += self.lines.drain(..count).count(),
            None => {}
        }
        let revision = document.editor.revision();
        document.editor.replace_lines(self.after..self.after, &self.lines);
        document.go_to_line(self.after + self.lines.len());
        let is_in = document.editor.revision() != revision;
        self.shown = is_in.then(|| (self.lines.len(), document.editor.revision()));
    }
}

pub fn delete(workstation: &mut Workstation, call: &Call) -> Outcome {
    let lines = existing(workstation, call.lines)?;
    let document = workstation.document_mut();
    document.editor.replace_lines(lines.rows(), &[""; 0]);
    document.go_to_line(lines.first);
    workstation.say(Tone::Info, format!("{} deleted.", counted(lines.rows().len(), "line")));
    Ok(())
}

pub fn move_lines(workstation: &mut Workstation, call: &Call) -> Outcome {
    let lines = existing(workstation, call.lines)?;
    let editor = workstation.editor_mut();
    let rows = call.lines.map_or(editor.selected_rows(), |_| lines.rows());
    let neighbour = match call.operands.to_lowercase().as_str() {
        "up" => rows.start.checked_sub(1),
        "down" => Some(rows.end + 1).filter(|&row| row <= editor.line_count()),
        _ => return move_after(workstation, call, lines),
    };
    let target = neighbour.ok_or("there is no line to move past")?;
    if call.lines.is_some() {
        editor.set_cursor(Position::new(rows.start, 0));
    }
    editor.move_rows(rows.clone(), target);
    echo(workstation, target.min(rows.start)..target.max(rows.end));
    Ok(())
}

fn move_after(workstation: &mut Workstation, call: &Call, lines: Lines) -> Outcome {
    let mut rest = call.split_at_word("to").map_or(call.operands.as_str(), |(_, line)| line);
    let after = match workstation.address(&mut rest)? {
        Some(target) if rest.trim().is_empty() => target.last,
        _ => return Err("`3,5 move 9` moves lines 3 to 5 to after line 9".into()),
    };
    if (lines.first..lines.last).contains(&after) {
        return Err(format!("line {after} is one of the lines to be moved").into());
    }
    let (document, count) = (workstation.document_mut(), lines.rows().len());
    if after != lines.first - 1 {
        document.editor.move_rows(lines.rows(), after);
    }
    document.go_to_line(if after < lines.first { after + count } else { after });
    workstation.say(Tone::Info, format!("{} moved.", counted(count, "line")));
    Ok(())
}

pub fn undo(workstation: &mut Workstation, call: &Call) -> Outcome {
    travel(workstation, call, Direction::Undo)
}

pub fn redo(workstation: &mut Workstation, call: &Call) -> Outcome {
    travel(workstation, call, Direction::Redo)
}

/// A step that changed other files too is taken in all of them.
fn travel(workstation: &mut Workstation, call: &Call, direction: Direction) -> Outcome {
    let (verb, done) = match direction {
        Direction::Undo => ("undo", "Undone"),
        Direction::Redo => ("redo", "Redone"),
    };
    let mut others = Vec::new();
    for other in workstation.fellow_travellers(direction) {
        match other {
            Ok(index) => others.push(index),
            Err(Obstacle::LaterSteps(title)) => {
                return Err(format!(
                    "that change is in {title} too, which has others to {verb} first: `edit {title}`"
                )
                .into());
            }
            Err(Obstacle::OutOfReach(title)) => call.confirm(|| {
                Halt::Ask(format!(
                    "That change is in {title} too, where `{verb}` cannot reach it. Go on?"
                ))
            })?,
        }
    }
    if !workstation.editor_mut().travel(direction) {
        return Err(format!("there is nothing to {verb}").into());
    }
    let mut report = done.to_owned();
    for index in others {
        workstation.documents[index].editor.travel(direction);
        report += &format!(", in {} too", workstation.documents[index].title());
    }
    workstation.say(Tone::Info, report + ".");
    Ok(())
}

pub fn comment(workstation: &mut Workstation, call: &Call) -> Outcome {
    if workstation.syntax() == Syntax::Plain {
        return Err("plain text has no comments. If this is COBOL, `margins auto` says so".into());
    }
    on_selection(workstation, call, |editor, syntax| {
        editor.toggle_comment(syntax);
        Ok(())
    })
}

pub fn indent(workstation: &mut Workstation, call: &Call) -> Outcome {
    on_selection(workstation, call, |editor, syntax| editor.shift(Shift::In, syntax))
}

pub fn outdent(workstation: &mut Workstation, call: &Call) -> Outcome {
    on_selection(workstation, call, |editor, syntax| editor.shift(Shift::Out, syntax))
}

/// A teletype has no other way to see the lines that a command reached.
pub fn echo(workstation: &mut Workstation, rows: impl IntoIterator<Item = usize>) {
    if workstation.is_teletype() {
        let lines = Block::lines(rows.into_iter().map(|row| workstation.numbered(row + 1)));
        workstation.page("", vec![lines]);
    }
}

/// The lines addressed, or else the current one.
pub fn existing(workstation: &Workstation, lines: Option<Lines>) -> Result<Lines, Halt> {
    let document = workstation.document();
    match lines.unwrap_or(Lines::one(document.current_line())) {
        _ if document.editor.is_empty() => Err(Halt::empty_text()),
        Lines { last: 0, .. } => Err("there is no line 0: lines are numbered from 1".into()),
        Lines { first, last } => Ok(Lines { first: first.max(1), last }),
    }
}

pub fn whole(workstation: &Workstation) -> Option<Lines> {
    Some(Lines::all(workstation.editor().line_count()))
}

fn on_selection(
    workstation: &mut Workstation,
    call: &Call,
    edit: fn(&mut Editor, Syntax) -> Result<(), Unfit>,
) -> Outcome {
    let rows = existing(workstation, call.lines)?.rows();
    let syntax = workstation.checked_syntax();
    let editor = workstation.editor_mut();
    let (cursor, count) = (editor.cursor(), editor.line_count());
    if call.lines.is_some() {
        editor.select(Position::new(rows.start, 0)..Position::new(rows.end - 1, usize::MAX));
    }
    let outcome = edit(editor, syntax);
    let end = rows.end + editor.line_count().saturating_sub(count);
    match (call.lines, outcome) {
        (Some(_), Ok(())) => workstation.document_mut().go_to_line(end),
        (Some(_), Err(_)) => editor.set_cursor(cursor),
        (None, _) => {}
    }
    outcome?;
    echo(workstation, rows.start..end);
    Ok(())
}
