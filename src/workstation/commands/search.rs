//! Finding text and replacing it.

use std::ops::Range;

use super::invocation::{CommandResult, Invocation};
use super::lines::{addressed_or_all, addressed_or_current};
use crate::workstation::command_line::{CommandLine, Pending, ReplaceReview};
use crate::workstation::documents::{Document, Documents, LineRange};
use crate::workstation::editor::{Matching, SearchPattern, TextPosition};
use crate::workstation::outbox::{Outbox, UiEvent, View};
use crate::workstation::replacing::{MatchArea, Matches, substitute};
use crate::workstation::view::{Tone, counted};
use crate::workstation::workspace::Workspace;

pub fn find(documents: &mut Documents, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let from = documents.current().editor.cursor();
    go_to_match(documents, outbox, call, "`find` goes to the next", |all| {
        all.iter().position(|found| found.start >= from).unwrap_or(0)
    })
}

pub fn find_previous(
    documents: &mut Documents,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let editor = &documents.current().editor;
    let from = editor.selection().map_or(editor.cursor(), |selection| selection.start);
    go_to_match(documents, outbox, call, "`find-previous` goes to the one before", |all| {
        all.iter().rposition(|found| found.start < from).unwrap_or(all.len() - 1)
    })
}

pub fn change(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let after_star = call.operands.strip_prefix('*');
    let operands = after_star.map_or(call.operands.as_str(), str::trim_start);
    let mark = operands.chars().next().filter(|mark| !mark.is_alphanumeric());
    let parts: Vec<&str> = mark.map(|mark| operands.split(mark).collect()).unwrap_or_default();
    let ([_, old, new] | [_, old, new, ""]) = parts[..] else {
        return Err(
            "write it as `c/old/new/`. If they hold a `/`, use another mark: `c#a/b#c#`".into()
        );
    };
    let lines = addressed_or_current(workspace.documents.current(), call.lines)?;
    let editor = &workspace.documents.current().editor;
    let exact_in = |row: usize| {
        let line = editor.line(row);
        let start = editor.offset_of(TextPosition::new(row, 0));
        let places = line.match_indices(old).map(|(at, _)| start + at..start + at + old.len());
        // An empty OLD means the start of the line.
        places.take(if old.is_empty() { 1 } else { usize::MAX }).collect::<Vec<_>>()
    };
    // The very letters typed win, so that `c/a/A/` can mend one letter's case.
    let exact: Vec<_> = lines.rows().flat_map(exact_in).collect();
    let mut matches = match exact.is_empty() {
        true => Matches::of(workspace, &SearchPattern::anywhere(old), lines.rows()),
        false => Matches::among(workspace, exact),
    };
    let document = workspace.documents.current_mut();
    if after_star.is_none() {
        matches.chosen.dedup_by_key(|place| document.editor.position_of(place.start).row);
    }
    substitute_all(document, outbox, lines, matches, old, new)
}

pub fn replace(
    workspace: &mut Workspace,
    command_line: &mut CommandLine,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    replace_matching(Matching::Anywhere, workspace, command_line, outbox, call)
}

pub fn replace_word(
    workspace: &mut Workspace,
    command_line: &mut CommandLine,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    replace_matching(Matching::WholeWord, workspace, command_line, outbox, call)
}

fn replace_matching(
    matching: Matching,
    workspace: &mut Workspace,
    command_line: &mut CommandLine,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let (old, new) = call
        .split_at_word("with")
        .filter(|(old, _)| !old.is_empty())
        .ok_or("write it as `replace OLD with NEW`, in quotes if blanks matter")?;
    let lines = addressed_or_all(workspace.documents.current(), call.lines)?;
    let pattern = SearchPattern { text: old.into(), matching };
    let matches = Matches::of(workspace, &pattern, lines.rows());
    let document = workspace.documents.current_mut();
    if !call.asks_at_each || matches.chosen.is_empty() {
        return substitute_all(document, outbox, lines, matches, old, new);
    }
    outbox.show(View::Text);
    if let Some(review) =
        ReplaceReview::start(pattern, new, lines, matches, &mut document.editor, outbox)
    {
        command_line.wait_for(Pending::Review(review));
    }
    Ok(())
}

/// `choose` picks one of all the matches, of which there is at least one.
fn go_to_match(
    documents: &mut Documents,
    outbox: &mut Outbox,
    call: &Invocation,
    advice: &str,
    choose: impl FnOnce(&[Range<TextPosition>]) -> usize,
) -> CommandResult {
    let syntax = documents.current().syntax();
    let editor = &documents.current().editor;
    let pattern = (call.name().map(SearchPattern::anywhere))
        .or_else(|| documents.last_search().cloned())
        .or_else(|| Some(SearchPattern::anywhere(&editor.word(syntax)?)))
        .ok_or("say what to look for, as in `find total`")?;
    let all = editor.matches(&pattern, 0..editor.line_count(), syntax);
    if all.is_empty() {
        return Err(format!("`{}` is not in the text", pattern.text).into());
    }
    let index = choose(&all);
    documents.current_mut().editor.select(all[index].clone());
    documents.set_last_search(pattern);
    outbox.emit(UiEvent::Found);
    outbox.show(View::Text);
    outbox.reached([all[index].start.row]);
    outbox.info(format!("Match {} of {}. {advice}.", index + 1, all.len()));
    Ok(())
}

fn substitute_all(
    document: &mut Document,
    outbox: &mut Outbox,
    lines: LineRange,
    Matches { chosen, area }: Matches,
    old: &str,
    new: &str,
) -> CommandResult {
    if chosen.is_empty() {
        let why = match lines.rows().len() {
            1 => format!("`{old}` is not on line {}. `*c/old/new/` tries every line", lines.last),
            _ => format!("`{old}` is not on lines {} to {}", lines.first, lines.last),
        };
        return Err(why.into());
    }
    let mut rows: Vec<usize> =
        chosen.iter().map(|it| document.editor.position_of(it.start).row).collect();
    rows.dedup();
    let mut report =
        format!("{} on {}.", counted(chosen.len(), "change"), counted(rows.len(), "line"));
    if area == MatchArea::Margins {
        report += " None was in the code: all were in sequence numbers and labels.";
    }
    if let Some(changed) = substitute(document, &chosen, new)? {
        report += " What would have passed column 72 is on a new line.";
        rows = changed;
    }
    if let MatchArea::Code { in_margins: in_margins @ 1.. } = area {
        report += &format!(" Left as they were: {in_margins} in sequence numbers and labels.");
    }
    document.go_to_line(rows.last().map_or(0, |row| row + 1));
    outbox.reached(rows);
    outbox.say(if area == MatchArea::Margins { Tone::Warning } else { Tone::Info }, report);
    Ok(())
}
