//! Getting, saving, naming and recovering texts.

use super::lines::existing;
use super::{Call, Halt, Outcome, disk::print};
use crate::course::Part;
use crate::disk::{self, DiskError, Drive, Freshness};
use crate::text::{Encoding, Form};
use crate::workstation::Workstation;
use crate::workstation::document::Document;
use crate::workstation::keeping::names_in;
use crate::workstation::view::{Choice, Event, Place, Tone, counted};

const SKELETON: &str = "disk/1.texta";

pub fn get(workstation: &mut Workstation, call: &Call) -> Outcome {
    let name = call.name().unwrap_or_default();
    if let Some(lines) = call.lines {
        let file = workstation.find_to_edit(name)?.read_text()?;
        let new: Vec<&str> = file.text.lines().collect();
        let document = workstation.document_mut();
        document.editor.replace_lines(lines.last..lines.last, &new);
        document.go_to_line(lines.last + new.len());
        workstation.say(Tone::Info, format!("{} added.", counted(new.len(), "line")));
        return Ok(());
    }
    if let Some(index) = find_open(workstation, name).filter(|&index| index != workstation.current)
    {
        workstation.current = index;
    } else {
        let file = workstation.find_to_edit(name)?.read_text()?;
        confirm_discard(workstation, call)?;
        *workstation.document_mut() = Document::read(file, workstation.launch.program.check);
    }
    present(workstation)
}

pub fn open(workstation: &mut Workstation, call: &Call) -> Outcome {
    let name = call.name().unwrap_or_default();
    match find_open(workstation, name) {
        Some(index) => workstation.current = index,
        None => workstation.add_document(workstation.old_or_new(name)?),
    }
    present(workstation)
}

pub fn edit(workstation: &mut Workstation, call: &Call) -> Outcome {
    if call.name().is_some() {
        return open(workstation, call);
    }
    workstation.show(Place::Text);
    if workstation.editor().is_empty() {
        let typing = if workstation.is_teletype() { "`input` takes lines" } else { "or just type" };
        workstation
            .say(Tone::Info, format!("`new` starts a program, `get NAME` loads one, {typing}."));
    } else if workstation.is_teletype() {
        workstation.describe_document();
    }
    Ok(())
}

pub fn new(workstation: &mut Workstation, call: &Call) -> Outcome {
    let place = call.name().map(|name| workstation.disk.place_for_program(name)).transpose()?;
    let skeleton = workstation.disk.read_text(SKELETON)?.text;
    confirm_discard(workstation, call)?;
    let mut document = Document::new(&skeleton, workstation.launch.program.check);
    document.name = place.map(|place| place.name().to_owned());
    let header = skeleton.lines().position(|line| line.contains("procedure division"));
    document.go_to_line(header.map_or(1, |row| row + 1));
    let (count, line) = (counted(document.lines().len(), "line"), document.current_line());
    *workstation.document_mut() = document;
    workstation.show(Place::Text);
    workstation
        .say(Tone::Info, format!("A new program of {count}. Statements go after line {line}."));
    Ok(())
}

pub fn name(workstation: &mut Workstation, call: &Call) -> Outcome {
    let place = workstation.disk.place_for_program(call.name().unwrap_or_default())?;
    let document = workstation.document_mut();
    if !document.is_at(&place) {
        (document.name, document.file) = (Some(place.name().to_owned()), None);
        document.editor.mark_modified();
    }
    workstation.say(Tone::Info, format!("The text is now called {}.", place.name()));
    Ok(())
}

pub fn put(workstation: &mut Workstation, call: &Call) -> Outcome {
    let document = workstation.document();
    let text = match call.lines {
        Some(_) => document.lines()[existing(workstation, call.lines)?.rows()].join("\n") + "\n",
        None => document.editor.text(),
    };
    let is_exercise = document.lesson_part == Some(Part::Task);
    let place = match (call.name(), &document.file, &document.name) {
        (Some(name), ..) if name.eq_ignore_ascii_case("printer") => {
            return print(workstation, &text);
        }
        (Some(name), ..) => workstation.disk.place_for_program(name)?,
        _ if call.lines.is_some() => return Err("a part needs a name, as in `3,9 put part`".into()),
        _ if is_exercise => return keep_exercise(workstation),
        (None, Some((place, _)), _) if place.path().is_some() => place.clone(),
        (None, _, Some(name)) => {
            let name = Drive::split(name).1;
            let last_part = || name.rsplit(['/', '\\']).next().unwrap_or(name);
            let disk = &workstation.disk;
            disk.place_for_program(name).or_else(|_| disk.place_for_program(last_part()))?
        }
        (None, _, None) => {
            workstation.emit(Event::Prefill("save ".to_owned()));
            return Err("the text has no name yet: give it one, as in `save payroll`".into());
        }
    };
    let is_copy = call.lines.is_some() || is_exercise;
    write(workstation, call, place, &text, is_copy)
}

pub fn files(workstation: &mut Workstation, call: &Call) -> Outcome {
    let count = workstation.documents.len();
    if let Some(number) = call.name() {
        let number = number.parse().ok().filter(|number| (1..=count).contains(number));
        workstation.current = number.ok_or(format!("give a number from 1 to {count}"))? - 1;
        return present(workstation);
    }
    let rows = workstation.documents.iter().zip(1..).map(|(document, number)| {
        let here = if number == workstation.current + 1 { '>' } else { ' ' };
        let state = if document.has_unsaved_text() { "  (unsaved)" } else { "" };
        Choice::new(
            format!("{here} {number}  {}{state}", document.title()),
            format!("files {number}"),
        )
    });
    workstation.offer("Open files", rows.collect(), (workstation.current + 1) % count);
    Ok(())
}

pub fn close(workstation: &mut Workstation, call: &Call) -> Outcome {
    confirm_discard(workstation, call)?;
    let title = workstation.document().title();
    workstation.remove_document(workstation.current);
    workstation.say(Tone::Info, format!("Closed {title}."));
    Ok(())
}

pub fn revert(workstation: &mut Workstation, call: &Call) -> Outcome {
    let (place, _) = workstation.document().file.clone().ok_or("this text has never been saved")?;
    confirm_discard(workstation, call)?;
    let file = workstation.disk.unscratch(place.name())?.read_text()?;
    let document = workstation.document_mut();
    document.editor.set_text(&file.text);
    document.editor.mark_saved();
    (document.file, document.form) = (Some((file.place, file.stamp)), file.form);
    let text =
        format!("{} is as it was before the last save. `revert` again undoes this.", place.name());
    workstation.say(Tone::Success, text);
    Ok(())
}

pub fn recover(workstation: &mut Workstation, call: &Call) -> Outcome {
    let mut orphans = workstation.orphans();
    let is_discarded = match call.name() {
        None => false,
        Some(word) if word.eq_ignore_ascii_case("discard") => true,
        Some(_) => return Err("write it as `recover`, or `recover discard`".into()),
    };
    workstation.keeper.waiting = orphans.iter().flat_map(names_in).collect();
    if orphans.is_empty() {
        return Err("no text was left unsaved".into());
    }
    if is_discarded {
        let names = workstation.keeper.waiting.join(", ");
        call.confirm(|| Halt::Ask(format!("Throw away the unsaved text of {names} for good?")))?;
        orphans.into_iter().try_for_each(|orphan| orphan.remove())?;
        workstation.keeper.waiting.clear();
        workstation.say(Tone::Info, "It is thrown away.");
        return Ok(());
    }
    let newest = orphans.remove(0);
    newest.texts.iter().for_each(|text| workstation.restore(text.clone()));
    let mut report = format!("Brought back {}, not yet saved.", names_in(&newest).join(", "));
    if workstation.keep_now() {
        newest.remove()?;
    }
    workstation.keeper.waiting = orphans.iter().flat_map(names_in).collect();
    if !orphans.is_empty() {
        report += " There is older text too: `recover` again.";
    }
    workstation.show(Place::Text);
    workstation.say(Tone::Success, report);
    Ok(())
}

/// Goes on only if the current text is safe, or the user gives it up.
pub fn confirm_discard(workstation: &mut Workstation, call: &Call) -> Outcome {
    workstation.keep_exercise();
    let document = workstation.document();
    if !document.has_unsaved_text() {
        return Ok(());
    }
    call.confirm(|| {
        Halt::AskUnsaved(format!("{} has unsaved changes. Discard them?", document.title()))
    })
}

fn find_open(workstation: &Workstation, name: &str) -> Option<usize> {
    let place =
        workstation.disk.find(name).or_else(|_| workstation.disk.place_for_program(name)).ok();
    workstation.documents.iter().position(|document| match (&document.file, &place) {
        (Some(_), Some(place)) => document.is_at(place),
        (None, Some(place)) => !place.exists() && document.source_name() == place.name(),
        (_, None) => false,
    })
}

fn present(workstation: &mut Workstation) -> Outcome {
    workstation.show(Place::Text);
    workstation.describe_document();
    Ok(())
}

fn keep_exercise(workstation: &mut Workstation) -> Outcome {
    workstation.keep_exercise();
    if !workstation.editor().is_modified() {
        let lines = counted(workstation.document().lines().len(), "line");
        let text = format!(
            "Your work is kept with the lesson: {lines}. `save NAME` copies it to your disk."
        );
        workstation.say(Tone::Success, text);
    }
    Ok(())
}

/// A copy leaves the text with the name and the unsaved changes that it had.
fn write(
    workstation: &mut Workstation,
    call: &Call,
    place: disk::Place,
    text: &str,
    is_copy: bool,
) -> Outcome {
    let document = workstation.document();
    let name = place.name().to_owned();
    let own = document.file.as_ref().filter(|(own, _)| *own == place && !is_copy);
    let freshness = own.map(|&(_, stamp)| place.freshness(stamp));
    let mut doubts = Vec::new();
    match freshness {
        Some(Freshness::Changed) => {
            doubts.push(format!("{name} was changed by another program. Overwrite it?"))
        }
        None if place.exists() => doubts.push(format!("{name} already exists. Overwrite it?")),
        _ => {}
    }
    let (mut form, mut remark) = (document.form, "");
    if let Err(character) = form.encode(text) {
        doubts.push(format!(
            "{}. Save it as UTF-8?",
            DiskError::Unsavable { name: name.clone(), character }
        ));
        (form, remark) = (Form { encoding: Encoding::Utf8, ..form }, " It is now in UTF-8.");
    } else if freshness == Some(Freshness::Removed) {
        remark = " Another program had removed it.";
    }
    if !doubts.is_empty() {
        call.confirm(|| Halt::Ask(doubts.join(" ")))?;
    }
    let stamp = workstation.disk.save_text(&place, text, form)?;
    if !is_copy {
        let document = workstation.document_mut();
        (document.name, document.file, document.form) =
            (Some(name.clone()), Some((place, stamp)), form);
        document.editor.mark_saved();
        workstation.keep_now();
    }
    let lines = counted(text.lines().count(), "line");
    workstation.say(Tone::Success, format!("Saved {name}: {lines} written.{remark}"));
    Ok(())
}
