//! Getting, naming and closing texts.

use super::{Call, Halt, Outcome};
use crate::disk::{DiskError, is_source_name};
use crate::text::NotText;
use crate::workstation::Workstation;
use crate::workstation::document::Document;
use crate::workstation::view::{Choice, Place, Tone, counted};

const SKELETON: &str = "disk/1.texta";

pub fn get(workstation: &mut Workstation, call: &Call) -> Outcome {
    let name = call.name().unwrap_or_default();
    if let Some(lines) = call.lines {
        let file = workstation.find_to_edit(name)?.read_text()?;
        let (document, count) = (workstation.document_mut(), file.text.lines().count());
        document.editor.insert_lines(lines.last, &file.text);
        document.go_to_line(lines.last + count);
        workstation.say(Tone::Info, format!("{} added.", counted(count, "line")));
        return Ok(());
    }
    if let Some(index) = find_open(workstation, name).filter(|&index| index != workstation.current)
    {
        workstation.current = index;
    } else {
        let file = workstation.find_to_edit(name)?.read_text().map_err(with_advice)?;
        confirm_discard(workstation, call)?;
        let options = workstation.launch.program.check;
        *workstation.document_mut() = Document::read(file, &workstation.disk, options);
    }
    present(workstation)
}

pub fn open(workstation: &mut Workstation, call: &Call) -> Outcome {
    let name = call.name().unwrap_or_default();
    match find_open(workstation, name) {
        Some(index) => workstation.current = index,
        None => workstation.add_document(workstation.old_or_new(name).map_err(with_advice)?),
    }
    present(workstation)?;
    if let Err(DiskError::Missing { similar: Some(other), .. }) = workstation.disk.find(name) {
        workstation.say(Tone::Info, format!("There is also {other}, if you meant that."));
    }
    Ok(())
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
    let options = workstation.launch.program.check;
    let taken = place.as_ref().filter(|place| place.exists()).map(|place| place.name());
    match place.as_ref().map(|place| place.name()) {
        Some(data) if !is_source_name(data) => {
            *workstation.document_mut() = Document::new("", options).named(data);
            workstation.show(Place::Text);
            if taken.is_none() {
                workstation.describe_document();
            }
        }
        name => start_program(workstation, &skeleton, name),
    }
    if let Some(name) = taken {
        let text = format!("{name} is on the disk already: `get` opens it, and `save` asks first.");
        workstation.say(Tone::Warning, text);
    }
    Ok(())
}

fn start_program(workstation: &mut Workstation, skeleton: &str, name: Option<&str>) {
    let mut document = Document::new(skeleton, workstation.launch.program.check);
    document.name = name.map(str::to_owned);
    let header = skeleton.lines().position(|line| line.contains("procedure division"));
    document.go_to_line(header.map_or(1, |row| row + 1));
    let (count, line) = (counted(document.editor.line_count(), "line"), document.current_line());
    *workstation.document_mut() = document;
    workstation.show(Place::Text);
    workstation
        .say(Tone::Info, format!("A new program of {count}. Statements go after line {line}."));
}

pub fn name(workstation: &mut Workstation, call: &Call) -> Outcome {
    let place = workstation.disk.place_for_program(call.name().unwrap_or_default())?;
    let document = workstation.document_mut();
    if !document.is_at(&place) {
        document.set_name(place.name().to_owned());
        document.origin = None;
        document.editor.mark_modified();
    }
    workstation.say(Tone::Info, format!("The text is now called {}.", place.name()));
    Ok(())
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

fn with_advice(error: DiskError) -> Halt {
    match &error {
        DiskError::NotText { name, kind: NotText::Binary } => {
            format!("{error}: see it with `type {name} as RECORD`, or `dump {name}`").into()
        }
        _ => error.into(),
    }
}

fn find_open(workstation: &Workstation, name: &str) -> Option<usize> {
    let place =
        workstation.disk.find(name).or_else(|_| workstation.disk.place_for_program(name)).ok();
    workstation.documents.iter().position(|document| match (&document.origin, &place) {
        (Some(_), Some(place)) => document.is_at(place),
        (None, Some(place)) => !place.exists() && document.source_name() == place.name(),
        (_, None) => false,
    })
}

fn present(workstation: &mut Workstation) -> Outcome {
    workstation.find_copying_program();
    workstation.show(Place::Text);
    workstation.describe_document();
    Ok(())
}
