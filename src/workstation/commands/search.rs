//! Finding text and replacing it.

use std::ops::Range;

use similar::{Algorithm, DiffTag};

use super::lines::{echo, existing, whole};
use super::{Call, Halt, Outcome};
use crate::disk::MAX_FILE_BYTES;
use crate::workstation::address::Lines;
use crate::workstation::editor::{Direction, Edit, Matching, Pattern, Position, StepId};
use crate::workstation::view::{Event, Place, Tone, counted};
use crate::workstation::{Awaited, Workstation};

/// A `replace?` under way. Its places are counted from the end, which a change before them leaves
/// as it is, even one that breaks a line.
pub struct Review {
    pub question: String,
    pattern: Pattern,
    new: String,
    first_row: usize,
    rows_below: usize,
    total: usize,
    remaining: usize,
    replaced: usize,
    /// The step of undo that holds its changes so far.
    step: Option<StepId>,
}

/// Some matches, as bytes of the text.
struct Places {
    chosen: Vec<Range<usize>>,
    area: Area,
}

/// Where the chosen matches lie.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Area {
    /// With how many more lie in sequence numbers and labels.
    Code {
        in_margins: usize,
    },
    Margins,
}

pub fn find(workstation: &mut Workstation, call: &Call) -> Outcome {
    let from = workstation.editor().cursor();
    go_to_match(workstation, call, "`find` goes to the next", |all| {
        all.iter().position(|found| found.start >= from).unwrap_or(0)
    })
}

pub fn find_previous(workstation: &mut Workstation, call: &Call) -> Outcome {
    let editor = workstation.editor();
    let from = editor.selection().map_or(editor.cursor(), |selection| selection.start);
    go_to_match(workstation, call, "`find-previous` goes to the one before", |all| {
        all.iter().rposition(|found| found.start < from).unwrap_or(all.len() - 1)
    })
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
    let editor = workstation.editor();
    let exact_in = |row: usize| {
        let (line, start) = (editor.line(row), editor.offset_of(Position::new(row, 0)));
        let places = line.match_indices(old).map(|(at, _)| start + at..start + at + old.len());
        places.take(if old.is_empty() { 1 } else { usize::MAX }).collect::<Vec<_>>()
    };
    // The very letters typed win, so that `c/a/A/` can mend one letter's case.
    let mut found: Vec<_> = lines.rows().flat_map(exact_in).collect();
    if found.is_empty() {
        found = matches(workstation, &Pattern::anywhere(old), lines.rows());
    }
    let mut places = Places::among(workstation, found);
    if most == 1 {
        places.chosen.dedup_by_key(|place| workstation.editor().position_of(place.start).row);
    }
    substitute_all(workstation, lines, places, old, new)
}

pub fn replace(workstation: &mut Workstation, call: &Call) -> Outcome {
    replace_matching(workstation, call, Matching::Anywhere)
}

pub fn replace_word(workstation: &mut Workstation, call: &Call) -> Outcome {
    replace_matching(workstation, call, Matching::WholeWord)
}

fn replace_matching(workstation: &mut Workstation, call: &Call, matching: Matching) -> Outcome {
    let (old, new) = call
        .split_at_word("with")
        .filter(|(old, _)| !old.is_empty())
        .ok_or("write it as `replace OLD with NEW`, in quotes if blanks matter")?;
    let lines = existing(workstation, call.lines.or_else(|| whole(workstation)))?;
    let pattern = Pattern { text: old.into(), matching };
    let places = Places::of(workstation, &pattern, lines.rows());
    if !call.asks_at_each || places.chosen.is_empty() {
        return substitute_all(workstation, lines, places, old, new);
    }
    workstation.show(Place::Text);
    let review = Review {
        question: String::new(),
        pattern,
        new: new.into(),
        first_row: lines.rows().start,
        rows_below: workstation.editor().line_count() - lines.last,
        total: places.chosen.len(),
        remaining: places.chosen.len(),
        replaced: 0,
        step: None,
    };
    review.ask(workstation);
    Ok(())
}

impl Review {
    pub(super) fn take_verdict(mut self, workstation: &mut Workstation, line: &str) {
        let places = self.places(workstation);
        let answer = line.trim().to_lowercase();
        let (accepted, passed) = match answer.as_str() {
            "y" | "yes" => (&places[..places.len().min(1)], 1),
            "n" | "no" | "" => (&places[..0], 1),
            "a" | "all" => (&places[..], places.len()),
            "q" | "quit" => return self.finish(workstation),
            // One letter is likely a slip, but a whole command is a change of mind.
            _ if answer.chars().count() == 1 => (&places[..0], 0),
            _ => {
                self.finish(workstation);
                return workstation.enter(line);
            }
        };
        let revision = workstation.editor().revision();
        match substitute(workstation, accepted, &self.new) {
            Ok(_) => self.replaced += accepted.len(),
            Err(why) => workstation.say(Tone::Error, why),
        }
        let editor = workstation.editor_mut();
        if editor.revision() != revision {
            self.step.into_iter().for_each(|step| editor.merge_into(step));
            self.step = editor.history().upcoming(Direction::Undo);
        }
        self.remaining = places.len().saturating_sub(passed);
        self.ask(workstation);
    }

    pub(super) fn finish(self, workstation: &mut Workstation) {
        // A selection that was left would be replaced by the next key.
        let cursor = workstation.editor().cursor();
        workstation.editor_mut().set_cursor(cursor);
        workstation.say(Tone::Info, format!("Replaced {} of {}.", self.replaced, self.total));
    }

    fn ask(mut self, workstation: &mut Workstation) {
        let Some(place) = self.places(workstation).into_iter().next() else {
            return self.finish(workstation);
        };
        let editor = workstation.editor_mut();
        let (start, end) = (editor.position_of(place.start), editor.position_of(place.end));
        editor.select(start..end);
        self.question = format!(
            "Replace match {} of {}, in line {}, column {}? (y/n, a for all the rest, q to stop)",
            self.total + 1 - self.remaining,
            self.total,
            start.row + 1,
            start.column + 1
        );
        echo(workstation, [start.row]);
        workstation.awaited = Some(Awaited::Verdict(self));
    }

    /// Those that have not been asked about.
    fn places(&self, workstation: &mut Workstation) -> Vec<Range<usize>> {
        let end = workstation.editor().line_count().saturating_sub(self.rows_below);
        let mut places = Places::of(workstation, &self.pattern, self.first_row..end).chosen;
        places.split_off(places.len().saturating_sub(self.remaining))
    }
}

impl Places {
    fn of(workstation: &mut Workstation, pattern: &Pattern, rows: Range<usize>) -> Self {
        let found = matches(workstation, pattern, rows);
        Self::among(workstation, found)
    }

    /// Sequence numbers and labels are meant only if nothing else is found.
    fn among(workstation: &mut Workstation, found: Vec<Range<usize>>) -> Self {
        let syntax = workstation.checked_syntax();
        let (in_margins, in_code): (Vec<_>, Vec<_>) = found
            .into_iter()
            .partition(|place| workstation.editor().margin_at(place.clone(), syntax).is_some());
        match in_code.is_empty() {
            true => Self { chosen: in_margins, area: Area::Margins },
            false => Self { chosen: in_code, area: Area::Code { in_margins: in_margins.len() } },
        }
    }
}

/// `choose` picks one of all the matches, of which there is at least one.
fn go_to_match(
    workstation: &mut Workstation,
    call: &Call,
    advice: &str,
    choose: impl FnOnce(&[Range<Position>]) -> usize,
) -> Outcome {
    let editor = workstation.editor();
    let pattern = (call.name().map(Pattern::anywhere))
        .or_else(|| workstation.search().cloned())
        .or_else(|| Some(Pattern::anywhere(&editor.word(workstation.syntax())?)))
        .ok_or("say what to look for, as in `find total`")?;
    let all = editor.matches(&pattern, 0..editor.line_count(), workstation.syntax());
    if all.is_empty() {
        return Err(format!("`{}` is not in the text", pattern.text).into());
    }
    let index = choose(&all);
    workstation.editor_mut().select(all[index].clone());
    workstation.search = Some(pattern);
    workstation.emit(Event::Found);
    workstation.show(Place::Text);
    echo(workstation, [all[index].start.row]);
    workstation.say(Tone::Info, format!("Match {} of {}. {advice}.", index + 1, all.len()));
    Ok(())
}

fn matches(
    workstation: &mut Workstation,
    pattern: &Pattern,
    rows: Range<usize>,
) -> Vec<Range<usize>> {
    let (syntax, editor) = (workstation.checked_syntax(), workstation.editor());
    let bytes = |found: Range<Position>| editor.offset_of(found.start)..editor.offset_of(found.end);
    editor.matches(pattern, rows, syntax).into_iter().map(bytes).collect()
}

fn substitute_all(
    workstation: &mut Workstation,
    lines: Lines,
    Places { chosen, area }: Places,
    old: &str,
    new: &str,
) -> Outcome {
    if chosen.is_empty() {
        return Err(Halt::Error(match lines.rows().len() {
            1 => format!("`{old}` is not on line {}. `*c/old/new/` tries every line", lines.last),
            _ => format!("`{old}` is not on lines {} to {}", lines.first, lines.last),
        }));
    }
    let editor = workstation.editor();
    let mut rows: Vec<usize> = chosen.iter().map(|it| editor.position_of(it.start).row).collect();
    rows.dedup();
    let mut report =
        format!("{} on {}.", counted(chosen.len(), "change"), counted(rows.len(), "line"));
    if area == Area::Margins {
        report += " None was in the code: all were in sequence numbers and labels.";
    }
    if let Some(changed) = substitute(workstation, &chosen, new)? {
        report += " What would have passed column 72 is on a new line.";
        rows = changed;
    }
    if let Area::Code { in_margins: in_margins @ 1.. } = area {
        report += &format!(" Left as they were: {in_margins} in sequence numbers and labels.");
    }
    workstation.document_mut().go_to_line(rows.last().map_or(0, |row| row + 1));
    echo(workstation, rows);
    workstation.say(if area == Area::Margins { Tone::Warning } else { Tone::Info }, report);
    Ok(())
}

/// Puts `new` in each of some places. If that broke any line, gives the rows that differ.
fn substitute(
    workstation: &mut Workstation,
    places: &[Range<usize>],
    new: &str,
) -> Result<Option<Vec<usize>>, String> {
    let (syntax, editor) = (workstation.syntax(), workstation.editor_mut());
    let removed: usize = places.iter().map(Range::len).sum();
    let size = (editor.size() - removed).saturating_add(places.len().saturating_mul(new.len()));
    if size as u64 > MAX_FILE_BYTES {
        return Err(format!("that would make the text larger than {} MiB", MAX_FILE_BYTES >> 20));
    }
    let edit = |place: &Range<usize>| editor.replacement(place.clone(), new, syntax);
    let edits: Result<Vec<Edit>, _> = places.iter().map(edit).collect();
    let text = edits.and_then(|edits| editor.rewritten(&edits, syntax));
    let text = text.map_err(|why| why.to_string())?;
    let is_broken = text.lines().count() != editor.line_count();
    let rows = is_broken.then(|| rows_that_differ(&editor.text(), &text));
    editor.revise(&text);
    Ok(rows)
}

fn rows_that_differ(old: &str, new: &str) -> Vec<usize> {
    let [old, new] = [old, new].map(|text| text.lines().collect::<Vec<_>>());
    let stretches = similar::capture_diff_slices(Algorithm::Patience, &old, &new).into_iter();
    stretches.filter(|it| it.tag() != DiffTag::Equal).flat_map(|it| it.new_range()).collect()
}
