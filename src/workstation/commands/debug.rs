//! Commands that start a run and steer it: stepping both ways, breakpoints and watches.

use super::invocation::{CommandError, CommandResult, Invocation};
use super::{course, lines, navigate};
use crate::cobol::debug::ResumeMode;
use crate::workstation::documents::{Document, Documents, TextKind};
use crate::workstation::outbox::Outbox;
use crate::workstation::preferences::Settings;
use crate::workstation::runner::{RunState, Runner};
use crate::workstation::tutorial::Tutorial;
use crate::workstation::view::Block;
use crate::workstation::workspace::Workspace;

pub fn run(
    runner: &mut Runner,
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    settings: &Settings,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    start(runner, workspace, tutorial, settings, outbox, call)?;
    runner.resume(ResumeMode::Continue, outbox);
    Ok(())
}

pub fn debug(
    runner: &mut Runner,
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    settings: &Settings,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    start(runner, workspace, tutorial, settings, outbox, call)?;
    runner.pause_at_start(workspace, outbox);
    Ok(())
}

pub fn go_on(runner: &mut Runner, outbox: &mut Outbox) -> CommandResult {
    resume(runner, ResumeMode::Continue, outbox)
}

pub fn step(
    runner: &mut Runner,
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    settings: &Settings,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    if runner.state() == RunState::Idle {
        return debug(runner, workspace, tutorial, settings, outbox, call);
    }
    resume(runner, ResumeMode::Step, outbox)
}

pub fn next(
    runner: &mut Runner,
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    settings: &Settings,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    if is_reading_lesson(runner, workspace) {
        course::forward(tutorial, workspace, runner, outbox, call)
    } else if runner.state() == RunState::Idle {
        debug(runner, workspace, tutorial, settings, outbox, call)
    } else {
        resume(runner, ResumeMode::Next, outbox)
    }
}

pub fn back(
    runner: &mut Runner,
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    if is_reading_lesson(runner, workspace) && call.operands.is_empty() {
        return course::previous(tutorial, &mut workspace.documents, runner, outbox);
    }
    let count = call.name().map_or(Ok(1), str::parse::<usize>);
    let count = count.map_err(|_| "write it as `back`, or `back 10` for ten statements")?;
    let run = runner.stopped_run()?;
    run.back()?;
    let shortfall = (1..count).try_for_each(|_| run.back());
    runner.pause(workspace, outbox);
    outbox.warn_if_failed(shortfall);
    Ok(())
}

pub fn execute(
    runner: &mut Runner,
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    Ok(runner.execute_statement(&call.operands, workspace, outbox)?)
}

pub fn quit(runner: &mut Runner, outbox: &mut Outbox) -> CommandResult {
    if runner.state() == RunState::Idle {
        outbox.info("Nothing is running. `bye` leaves the workstation.");
    } else {
        runner.abandon(outbox);
    }
    Ok(())
}

pub fn set_break(
    runner: &mut Runner,
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let (place, condition) = match call.split_at_word("if") {
        // The condition is COBOL, so its quotes stay.
        Some((place, _)) => {
            (place, call.operands[place.len()..].trim_start().get("if".len()..).map(str::trim))
        }
        None => (call.operands.as_str(), None),
    };
    if place.eq_ignore_ascii_case("off") {
        workspace.documents.iter_mut().for_each(|document| document.breakpoints.clear());
        runner.apply_breakpoints(&mut workspace.documents);
        outbox.info("All breakpoints are cleared.");
        return Ok(());
    }
    let line = line_named(workspace, place)?;
    let breakpoints = &mut workspace.documents.current_mut().breakpoints;
    if condition.is_none() && breakpoints.remove(&line).is_some() {
        runner.apply_breakpoints(&mut workspace.documents);
        outbox.info(format!("The breakpoint on line {line} is cleared."));
        return Ok(());
    }
    let earlier = breakpoints.clone();
    breakpoints.insert(line, condition.map(str::to_owned));
    if let Some(refusal) = runner.try_breakpoints(workspace).into_iter().next() {
        workspace.documents.current_mut().breakpoints = earlier;
        runner.apply_breakpoints(&mut workspace.documents);
        return Err(refusal.into());
    }
    // The run moves a breakpoint on to the next line that has a statement.
    let breakpoints = &workspace.documents.current().breakpoints;
    let line = breakpoints.range(line..).next().map_or(line, |(&line, _)| line);
    outbox.info(format!("Breakpoint on line {line}{}.", if_clause(condition)));
    Ok(())
}

pub fn watch(
    runner: &mut Runner,
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let item = &call.operands;
    if item.eq_ignore_ascii_case("off") {
        runner.clear_watches();
        runner.apply_breakpoints(&mut workspace.documents);
        outbox.info("All watches are cleared.");
    } else {
        runner.add_watch(item, workspace)?;
        outbox.info(format!("The run will pause whenever `{item}` changes."));
    }
    Ok(())
}

pub fn breaks(runner: &Runner, documents: &Documents, outbox: &mut Outbox) -> CommandResult {
    let mut lines = Vec::new();
    for document in documents.iter() {
        for (line, condition) in &document.breakpoints {
            let when = if_clause(condition.as_deref());
            lines.push(format!("break {line}{when}  ({})", document.title()));
        }
    }
    lines.extend(runner.watches().iter().map(|item| format!("watch {item}")));
    if lines.is_empty() {
        outbox.info("There are no breakpoints or watches.");
    } else {
        outbox.page("Breakpoints and watches", vec![Block::lines(lines)]);
    }
    Ok(())
}

/// Whether `next`, `back` and an empty line turn the lesson's pages.
pub fn is_reading_lesson(runner: &Runner, workspace: &Workspace) -> bool {
    runner.state() == RunState::Idle && workspace.lesson_disk().is_some()
}

fn start(
    runner: &mut Runner,
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    settings: &Settings,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    if workspace.documents.program().editor.is_empty() {
        return Err(CommandError::empty_text());
    }
    // From a data file, it is the program that was last run that is meant, or else any that is open.
    if workspace.documents.program().kind == TextKind::Plain && workspace.check_now().is_refused() {
        let documents = &mut workspace.documents;
        match runner.last_program(documents).filter(|&index| documents[index].is_program()) {
            Some(index) => documents.select(index),
            None => _ = documents.select_first(Document::is_program),
        }
    }
    // The last run must close its files before the lesson's are laid out again.
    runner.abandon(outbox);
    tutorial.save_texts(&mut workspace.documents, outbox);
    tutorial.reset_disk(workspace, outbox);
    runner.start(arguments(&call.operands), workspace, settings, outbox);
    Ok(())
}

fn resume(runner: &mut Runner, mode: ResumeMode, outbox: &mut Outbox) -> CommandResult {
    runner.paused_run()?;
    runner.resume(mode, outbox);
    Ok(())
}

fn if_clause(condition: Option<&str>) -> String {
    condition.map(|condition| format!(" if {condition}")).unwrap_or_default()
}

/// A line by its number or its paragraph, or else the cursor's.
fn line_named(workspace: &mut Workspace, place: &str) -> CommandResult<usize> {
    if place.contains(char::is_alphabetic) && !place.starts_with('/') {
        let name = navigate::resolve_name(workspace, Some(place))?;
        workspace.reveal(&name.checked.sources, name.definition);
        return Ok(name.checked.sources.line_number(name.definition));
    }
    let mut rest = place;
    let address = workspace.documents.parse_address(&mut rest)?;
    if !rest.trim().is_empty() {
        return Err("write it as `break 12`, or `break 12 if total > 99`".into());
    }
    Ok(lines::addressed_or_current(workspace.documents.current(), address)?.first)
}

/// Words, of which those in double quotes may hold blanks.
fn arguments(operands: &str) -> Vec<String> {
    let parts = operands.split('"').enumerate();
    let words = parts.flat_map(|(index, part)| match index % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    words.map(str::to_owned).collect()
}
