//! Commands that steer a run: stepping both ways, breakpoints and watches.

use super::{Call, Halt, Outcome, course, navigate, program};
use crate::cobol::debug::ResumeMode;
use crate::workstation::Workstation;
use crate::workstation::execution::{Execution, Phase};
use crate::workstation::view::{Block, RunState, Tone};

pub fn debug(workstation: &mut Workstation, call: &Call) -> Outcome {
    if program::start(workstation, call)? {
        paused(workstation)?.run.interrupt();
        workstation.pause("Paused");
        workstation.advise();
    }
    Ok(())
}

pub fn go_on(workstation: &mut Workstation, _: &Call) -> Outcome {
    paused(workstation)?;
    workstation.resume(ResumeMode::Continue);
    Ok(())
}

pub fn step(workstation: &mut Workstation, call: &Call) -> Outcome {
    advance(workstation, call, ResumeMode::Step)
}

pub fn next(workstation: &mut Workstation, call: &Call) -> Outcome {
    if is_reading(workstation) {
        return course::forward(workstation, call);
    }
    advance(workstation, call, ResumeMode::Next)
}

pub fn back(workstation: &mut Workstation, call: &Call) -> Outcome {
    if is_reading(workstation) && call.operands.is_empty() {
        return course::previous(workstation, call);
    }
    let count = call.name().map_or(Ok(1), str::parse::<usize>);
    let count = count.map_err(|_| "write it as `back`, or `back 10` for ten statements")?;
    let run = &mut stopped(workstation)?.run;
    run.back()?;
    let shortfall = (1..count).try_for_each(|_| run.back());
    workstation.pause("Paused");
    workstation.warn_of(shortfall);
    Ok(())
}

pub fn execute(workstation: &mut Workstation, call: &Call) -> Outcome {
    paused(workstation)?;
    let Some(execution) = &mut workstation.execution else { return Ok(()) };
    let stop = execution.run.execute(&call.operands, &mut workstation.terminal)?;
    workstation.handle_stop(stop, ResumeMode::Step);
    Ok(())
}

pub fn quit(workstation: &mut Workstation, _: &Call) -> Outcome {
    if workstation.run_state() == RunState::Idle {
        workstation.say(Tone::Info, "Nothing is running. `bye` leaves the workstation.");
    } else {
        workstation.abandon_run();
    }
    Ok(())
}

pub fn set_break(workstation: &mut Workstation, call: &Call) -> Outcome {
    let (place, condition) = match call.split_at_word("if") {
        // The condition is COBOL, so its quotes stay.
        Some((place, _)) => {
            (place, call.operands[place.len()..].trim_start().get(2..).map(str::trim))
        }
        None => (call.operands.as_str(), None),
    };
    if place.eq_ignore_ascii_case("off") {
        workstation.documents.iter_mut().for_each(|document| document.breakpoints.clear());
        workstation.arm_debugger();
        workstation.say(Tone::Info, "All breakpoints are cleared.");
        return Ok(());
    }
    let line = line_named(workstation, place)?;
    let earlier = workstation.document().breakpoints.clone();
    let breakpoints = &mut workstation.document_mut().breakpoints;
    if condition.is_none() && breakpoints.remove(&line).is_some() {
        workstation.arm_debugger();
        workstation.say(Tone::Info, format!("The breakpoint on line {line} is cleared."));
        return Ok(());
    }
    breakpoints.insert(line, condition.map(str::to_owned));
    if let Some(refusal) = workstation.try_debugger().into_iter().next() {
        workstation.document_mut().breakpoints = earlier;
        workstation.arm_debugger();
        return Err(refusal.into());
    }
    let line =
        workstation.document().breakpoints.range(line..).next().map_or(line, |(&line, _)| line);
    let when = condition.map_or(String::new(), |condition| format!(" if {condition}"));
    workstation.say(Tone::Info, format!("Breakpoint on line {line}{when}."));
    Ok(())
}

pub fn watch(workstation: &mut Workstation, call: &Call) -> Outcome {
    let item = &call.operands;
    if item.eq_ignore_ascii_case("off") {
        workstation.watches.clear();
        workstation.arm_debugger();
        workstation.say(Tone::Info, "All watches are cleared.");
        return Ok(());
    }
    workstation.watches.retain(|watched| !watched.eq_ignore_ascii_case(item));
    workstation.watches.push(item.clone());
    let mut refusals = workstation.try_debugger();
    if workstation.watches.last() != Some(item) {
        return Err(refusals.pop().unwrap_or_default().into());
    }
    workstation.say(Tone::Info, format!("The run will pause whenever `{item}` changes."));
    Ok(())
}

pub fn breaks(workstation: &mut Workstation, _: &Call) -> Outcome {
    let mut lines = Vec::new();
    for document in &workstation.documents {
        for (line, condition) in &document.breakpoints {
            let when = condition.as_ref().map_or(String::new(), |it| format!(" if {it}"));
            lines.push(format!("break {line}{when}  ({})", document.title()));
        }
    }
    lines.extend(workstation.watches.iter().map(|item| format!("watch {item}")));
    if lines.is_empty() {
        workstation.say(Tone::Info, "There are no breakpoints or watches.");
    } else {
        workstation.page("Breakpoints and watches", vec![Block::lines(lines)]);
    }
    Ok(())
}

/// A run that is paused or has ended, whose data can be looked at.
pub fn stopped(workstation: &mut Workstation) -> Result<&mut Execution, Halt> {
    match &mut workstation.execution {
        Some(execution) if matches!(execution.phase, Phase::Paused | Phase::Ended) => Ok(execution),
        Some(_) => Err("the program is running. Ctrl+C pauses it".into()),
        None => Err(nothing_paused()),
    }
}

pub fn paused(workstation: &mut Workstation) -> Result<&mut Execution, Halt> {
    Some(stopped(workstation)?).filter(|it| it.phase == Phase::Paused).ok_or_else(nothing_paused)
}

fn nothing_paused() -> Halt {
    "no run is paused. `debug` starts one, paused on its first statement".into()
}

fn is_reading(workstation: &Workstation) -> bool {
    workstation.run_state() == RunState::Idle && workstation.lesson_disk().is_some()
}

fn advance(workstation: &mut Workstation, call: &Call, pace: ResumeMode) -> Outcome {
    if workstation.run_state() == RunState::Idle {
        return debug(workstation, call);
    }
    paused(workstation)?;
    workstation.resume(pace);
    Ok(())
}

/// A line by its number or its paragraph, or else the cursor's.
fn line_named(workstation: &mut Workstation, place: &str) -> Result<usize, Halt> {
    if place.contains(char::is_alphabetic) && !place.starts_with('/') {
        let navigate::Declared { checked, definition: span, .. } =
            navigate::declared(workstation, Some(place))?;
        workstation.reveal(&checked.sources, span);
        return Ok(checked.sources.line_number(span));
    }
    let mut rest = place;
    let lines = workstation.address(&mut rest)?;
    if !rest.trim().is_empty() {
        return Err("write it as `break 12`, or `break 12 if total > 99`".into());
    }
    Ok(super::lines::existing(workstation, lines)?.first)
}
