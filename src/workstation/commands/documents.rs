//! Getting, naming and closing texts.

use std::path::Path;

use super::invocation::{Answers, CommandError, CommandResult, Invocation};
use crate::cobol::source::{self, WordRole};
use crate::disk::{DiskError, is_source_name};
use crate::text::NotText;
use crate::workstation::documents::{Document, Documents};
use crate::workstation::outbox::{Outbox, UiEvent, View};
use crate::workstation::tutorial::Tutorial;
use crate::workstation::view::{Choice, counted};
use crate::workstation::workspace::Workspace;

/// The program that `new` starts from.
const SKELETON: &str = "disk/1.texta";

pub fn get(
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let name = call.name().unwrap_or_default();
    if let Some(lines) = call.lines {
        let file = workspace.disks.find_to_edit(name)?.read_text()?;
        let count = file.text.lines().count();
        let document = workspace.documents.current_mut();
        document.editor.insert_lines(lines.last, &file.text);
        document.go_to_line(lines.last + count);
        outbox.info(format!("{} added.", counted(count, "line")));
        return Ok(());
    }
    let open = find_open(workspace, name);
    let Workspace { documents, disks, .. } = workspace;
    match open.filter(|&index| index != documents.current_index()) {
        Some(index) => documents.select(index),
        None => {
            let file = disks.find_to_edit(name)?.read_text().map_err(with_advice)?;
            confirm_discard(documents, tutorial, outbox, call)?;
            documents.replace_current(Document::read(
                file,
                disks.user(),
                documents.default_options(),
            ));
        }
    }
    present(workspace, outbox);
    Ok(())
}

pub fn open(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let name = call.name().unwrap_or_default();
    match find_open(workspace, name) {
        Some(index) => workspace.documents.select(index),
        None => workspace.documents.add(workspace.read_or_create(name).map_err(with_advice)?),
    }
    present(workspace, outbox);
    if let Err(DiskError::Missing { similar: Some(other), .. }) = workspace.disks.user().find(name)
    {
        outbox.info(format!("There is also {other}, if you meant that."));
    }
    Ok(())
}

pub fn edit(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    if call.name().is_some() {
        return open(workspace, outbox, call);
    }
    outbox.show(View::Text);
    outbox.emit(UiEvent::EditRequested);
    Ok(())
}

pub fn new(
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let Workspace { documents, disks, .. } = workspace;
    let location = call.name().map(|name| disks.user().location_for_program(name)).transpose()?;
    let skeleton = disks.user().read_text(SKELETON)?.text;
    confirm_discard(documents, tutorial, outbox, call)?;
    let taken =
        location.as_ref().filter(|location| location.exists()).map(|location| location.name());
    outbox.show(View::Text);
    match location.as_ref().map(|location| location.name()) {
        Some(data) if !is_source_name(data) => {
            documents.replace_current(Document::new("", documents.default_options()).named(data));
            if taken.is_none() {
                outbox.info(documents.current().description());
            }
        }
        name => start_program(&skeleton, name, documents, outbox),
    }
    if let Some(name) = taken {
        outbox.warning(format!(
            "{name} is on the disk already: `get` opens it, and `save` asks first."
        ));
    }
    Ok(())
}

fn start_program(
    skeleton: &str,
    name: Option<&str>,
    documents: &mut Documents,
    outbox: &mut Outbox,
) {
    let skeleton = match name.and_then(program_id) {
        Some(id) => skeleton.replace("program-id. untitled.", &format!("program-id. {id}.")),
        None => skeleton.to_owned(),
    };
    let mut document = Document::new(&skeleton, documents.default_options());
    document.name = name.map(str::to_owned);
    let header = skeleton.lines().position(|line| line.contains("procedure division"));
    document.go_to_line(header.map_or(1, |row| row + 1));
    let size = counted(document.editor.line_count(), "line");
    let line = document.current_line();
    documents.replace_current(document);
    outbox.info(format!("A new program of {size}. Statements go after line {line}."));
}

/// The name of a file as the name of its program, in a form that any compiler takes.
fn program_id(file_name: &str) -> Option<String> {
    const SUFFIX: &str = "-program";
    const LONGEST_NAME: usize = 30;
    let stem = Path::new(file_name).file_stem()?.to_str()?;
    let parts = stem.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty());
    let mut id = parts.collect::<Vec<_>>().join("-");
    id.truncate(LONGEST_NAME);
    let id = id.trim_end_matches('-');
    let is_name = source::role(&id.to_ascii_uppercase()) == WordRole::Name;
    let has_letter = id.contains(char::is_alphabetic);
    has_letter.then(|| format!("{id}{}", if is_name { "" } else { SUFFIX }))
}

pub fn name(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let location = workspace.disks.user().location_for_program(call.name().unwrap_or_default())?;
    let document = workspace.documents.current_mut();
    if !document.is_at(&location) {
        document.set_name(location.name().to_owned());
        document.origin = None;
        document.editor.mark_modified();
    }
    outbox.info(format!("The text is now called {}.", location.name()));
    Ok(())
}

pub fn files(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let count = workspace.documents.count();
    if let Some(number) = call.name() {
        let number = number.parse().ok().filter(|number| (1..=count).contains(number));
        workspace.documents.select(number.ok_or(format!("give a number from 1 to {count}"))? - 1);
        present(workspace, outbox);
        return Ok(());
    }
    let current = workspace.documents.current_index();
    let rows = workspace.documents.iter().zip(1..).map(|(document, number)| {
        let here = if number == current + 1 { '>' } else { ' ' };
        let state = if document.has_unsaved_text() { "  (unsaved)" } else { "" };
        Choice::new(
            format!("{here} {number}  {}{state}", document.title()),
            format!("files {number}"),
        )
    });
    outbox.offer("Open files", rows.collect(), (current + 1) % count);
    Ok(())
}

pub fn close(
    documents: &mut Documents,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    confirm_discard(documents, tutorial, outbox, call)?;
    outbox.info(format!("Closed {}.", documents.current().title()));
    documents.close_current();
    Ok(())
}

/// Goes on only if the current text is safe, or the user gives it up. An exercise is made safe.
pub fn confirm_discard(
    documents: &mut Documents,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    tutorial.save_texts(documents, outbox);
    let document = documents.current();
    if !document.has_unsaved_text() {
        return Ok(());
    }
    let question = format!("{} has unsaved changes. Discard them?", document.title());
    call.confirm_with(Answers::YesNoOrSave, question)
}

fn with_advice(error: DiskError) -> CommandError {
    match &error {
        DiskError::NotText { name, kind: NotText::Binary } => {
            format!("{error}: see it with `type {name} as RECORD`, or `dump {name}`").into()
        }
        _ => error.into(),
    }
}

/// The index of the open text that is this file, or that would become it when saved.
fn find_open(workspace: &Workspace, name: &str) -> Option<usize> {
    let disk = workspace.disks.user();
    let location = disk.find(name).or_else(|_| disk.location_for_program(name)).ok()?;
    workspace.documents.iter().position(|document| match document.origin {
        Some(_) => document.is_at(&location),
        None => !location.exists() && document.source_name() == location.name(),
    })
}

/// For a text that has just become current.
fn present(workspace: &mut Workspace, outbox: &mut Outbox) {
    workspace.find_copying_program();
    outbox.show(View::Text);
    outbox.info(workspace.documents.current().description());
}
