//! The line editor, and the commands that change many lines at once.

use std::ops::Range;

use super::{Call, Halt, Outcome};
use crate::cobol::source::Format;
use crate::disk::MAX_FILE_BYTES;
use crate::workstation::address::Lines;
use crate::workstation::document::Document;
use crate::workstation::editor::{Editor, Position, Shift, matches_in};
use crate::workstation::view::{Block, Event, Place, Tone, counted};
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
            // An edit costs as much as the whole text, so a teletype's lines go in together.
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
                document.editor.undo();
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

pub fn change(workstation: &mut Workstation, call: &Call) -> Outcome {
    let (most, operands) = match call.operands.strip_prefix('*') {
        Some(rest) => (usize::MAX, rest.trim_start()),
        None => (1, call.operands.as_str()),
    };
    let mark = operands.chars().next().filter(|mark| !mark.is_alphanumeric());
    let parts: Vec<&str> = mark.map(|mark| operands.split(mark).collect()).unwrap_or_default();
    let ([_, old, new] | [_, old, new, ""]) = parts[..] else {
        return Err(
            "write it as `c/old/new/`. If they hold a `/`, use another mark: `c#a/b#c#`".into()
        );
    };
    let lines = existing(workstation, call.lines)?;
    // The very letters typed win, so that `c/a/A/` can mend one letter's case.
    let is_exact =
        workstation.document().lines()[lines.rows()].iter().any(|line| line.contains(old));
    substitute(workstation, lines, old, new, |line| match is_exact {
        true if old.is_empty() => Vec::from_iter(Some(0..0)),
        true => line.match_indices(old).take(most).map(|(at, _)| at..at + old.len()).collect(),
        false => in_any_case(line, old).into_iter().take(most).collect(),
    })
}

pub fn replace(workstation: &mut Workstation, call: &Call) -> Outcome {
    let (old, new) = call
        .split_at_word("with")
        .filter(|(old, _)| !old.is_empty())
        .ok_or("write it as `replace OLD with NEW`, in quotes if blanks matter")?;
    let lines = existing(workstation, call.lines.or_else(|| whole(workstation)))?;
    substitute(workstation, lines, old, new, |line| in_any_case(line, old))
}

pub fn move_after(workstation: &mut Workstation, call: &Call) -> Outcome {
    let lines = existing(workstation, call.lines)?;
    let mut rest = call.split_at_word("to").map_or(call.operands.as_str(), |(_, line)| line);
    let after = match workstation.address(&mut rest)? {
        Some(target) if rest.trim().is_empty() => target.last,
        _ => return Err("`3,5 move 9` moves lines 3 to 5 to after line 9".into()),
    };
    if (lines.first..lines.last).contains(&after) {
        return Err(format!("line {after} is one of the lines to be moved").into());
    }
    let document = workstation.document_mut();
    let (count, is_upward) = (lines.rows().len(), after < lines.first);
    let rows = if is_upward { after..lines.last } else { lines.rows().start..after };
    let mut stretch = document.lines()[rows.clone()].to_vec();
    if is_upward {
        stretch.rotate_right(count)
    } else {
        stretch.rotate_left(count)
    }
    document.editor.replace_lines(rows, &stretch);
    document.go_to_line(if is_upward { after + count } else { after });
    workstation.say(Tone::Info, format!("{} moved.", counted(count, "line")));
    Ok(())
}

pub fn undo(workstation: &mut Workstation, _: &Call) -> Outcome {
    workstation.editor_mut().undo().then_some(()).ok_or("there is nothing to undo")?;
    workstation.say(Tone::Info, "Undone.");
    Ok(())
}

pub fn redo(workstation: &mut Workstation, _: &Call) -> Outcome {
    workstation.editor_mut().redo().then_some(()).ok_or("there is nothing to redo")?;
    workstation.say(Tone::Info, "Redone.");
    Ok(())
}

pub fn find(workstation: &mut Workstation, call: &Call) -> Outcome {
    let editor = workstation.editor();
    let wanted = call.name().or(workstation.search()).map(str::to_owned).or_else(|| editor.word());
    let wanted = wanted.ok_or("say what to look for, as in `find total`")?;
    let found = editor
        .find(&wanted, editor.cursor())
        .ok_or_else(|| format!("`{wanted}` is not in the text"))?;
    let all = editor.matches(&wanted);
    let number = all.iter().take_while(|earlier| earlier.start <= found.start).count();
    workstation.editor_mut().select(found.clone());
    workstation.search = Some(wanted);
    workstation.emit(Event::Found);
    workstation.show(Place::Text);
    echo(workstation, found.start.row..found.start.row + 1);
    workstation
        .say(Tone::Info, format!("Match {number} of {}. `find` goes to the next.", all.len()));
    Ok(())
}

pub fn comment(workstation: &mut Workstation, call: &Call) -> Outcome {
    on_selection(workstation, call, Editor::toggle_comment)
}

pub fn indent(workstation: &mut Workstation, call: &Call) -> Outcome {
    on_selection(workstation, call, |editor, format| editor.shift(Shift::In, format))
}

pub fn outdent(workstation: &mut Workstation, call: &Call) -> Outcome {
    on_selection(workstation, call, |editor, format| editor.shift(Shift::Out, format))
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
        _ if document.lines().is_empty() => Err(Halt::empty_text()),
        Lines { last: 0, .. } => Err("there is no line 0: lines are numbered from 1".into()),
        Lines { first, last } => Ok(Lines { first: first.max(1), last }),
    }
}

fn whole(workstation: &Workstation) -> Option<Lines> {
    Some(Lines::all(workstation.document().lines().len()))
}

fn on_selection(
    workstation: &mut Workstation,
    call: &Call,
    edit: fn(&mut Editor, Format),
) -> Outcome {
    let rows = existing(workstation, call.lines)?.rows();
    if workstation.last_check().is_none() {
        workstation.check_now();
    }
    let format = workstation.document().format();
    let editor = workstation.editor_mut();
    if call.lines.is_some() {
        editor.select(Position::new(rows.start, 0)..Position::new(rows.end - 1, usize::MAX));
    }
    edit(editor, format);
    if call.lines.is_some() {
        workstation.document_mut().go_to_line(rows.end);
    }
    echo(workstation, rows);
    Ok(())
}

/// `places_in` gives the bytes of a line that `new` is to replace.
fn substitute(
    workstation: &mut Workstation,
    lines: Lines,
    old: &str,
    new: &str,
    places_in: impl Fn(&str) -> Vec<Range<usize>>,
) -> Outcome {
    let document = workstation.document_mut();
    let mut rewritten = document.lines()[lines.rows()].to_vec();
    let mut size: usize = document.lines().iter().map(String::len).sum();
    let (mut count, mut changed) = (0, Vec::new());
    for (row, line) in lines.rows().zip(&mut rewritten) {
        let places = places_in(line);
        size =
            size.saturating_add(places.len().saturating_mul(new.len().saturating_sub(old.len())));
        if size as u64 > MAX_FILE_BYTES {
            return Err(format!(
                "that would make the text larger than {} MiB",
                MAX_FILE_BYTES >> 20
            )
            .into());
        }
        count += places.len();
        changed.extend((!places.is_empty()).then_some(row));
        let kept = [0].into_iter().chain(places.iter().map(|place| place.end));
        let ends = places.iter().map(|place| place.start).chain([line.len()]);
        *line = kept.zip(ends).map(|(start, end)| &line[start..end]).collect::<Vec<_>>().join(new);
    }
    let Some(&last) = changed.last() else {
        return Err(match lines.rows().len() {
            1 => format!("`{old}` is not on line {}. `*c/old/new/` tries every line", lines.last),
            _ => format!("`{old}` is not on lines {} to {}", lines.first, lines.last),
        }
        .into());
    };
    document.editor.replace_lines(lines.rows(), &rewritten);
    document.go_to_line(last + 1);
    let report = format!("{} on {}.", counted(count, "change"), counted(changed.len(), "line"));
    echo(workstation, changed);
    workstation.say(Tone::Info, report);
    Ok(())
}

fn in_any_case(line: &str, old: &str) -> Vec<Range<usize>> {
    let offsets: Vec<usize> = line.char_indices().map(|(at, _)| at).chain([line.len()]).collect();
    matches_in(line, old)
        .into_iter()
        .map(|found| offsets[found.start]..offsets[found.end])
        .collect()
}
