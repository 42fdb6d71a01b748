//! Putting what is on the disk in place of a text: its file as it is now, or as it was before.

use super::invocation::{Answers, CommandResult, Invocation};
use crate::disk::{Disk, FileLocation, Freshness};
use crate::workstation::documents::{Document, Documents, Origin};
use crate::workstation::outbox::Outbox;
use crate::workstation::view::counted;

/// An open text whose file can go back to its previous version.
struct RevertibleFile {
    index: usize,
    disk: Disk,
    location: FileLocation,
}

pub fn reload(documents: &mut Documents, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let document = documents.current();
    let origin = document.origin.as_ref().ok_or("this text has no file yet")?;
    let disk = origin.disk.clone();
    let file = origin.location.read_text()?;
    if document.has_unsaved_text() {
        let question = format!("{} has unsaved changes. Discard them?", document.title());
        call.confirm(question)?;
    }
    let undoing = if file.text == document.editor.text() { "" } else { " `undo` takes that back." };
    let document = documents.current_mut();
    document.take_from_disk(file, &disk);
    let title = document.title();
    let lines = counted(document.editor.line_count(), "line");
    outbox.success(format!("Read {title} again: {lines}.{undoing}"));
    Ok(())
}

/// The files that were saved as one change go back together.
pub fn revert(documents: &mut Documents, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let own = documents.current().origin.as_ref().ok_or("this text has never been saved")?;
    let saved_with = own.saved_with.clone();
    let mut members = Vec::new();
    let mut losses = Vec::new();
    for (index, document) in documents.iter().enumerate() {
        let is_partner = |it: &Origin| !saved_with.is_empty() && it.saved_with == saved_with;
        let is_member = |it: &&Origin| index == documents.current_index() || is_partner(it);
        let Some(origin) = document.origin.as_ref().filter(is_member) else { continue };
        // None goes back unless all can.
        origin.disk.previous_version(&origin.location)?.read_text()?;
        origin.disk.require_writable(&origin.location)?;
        losses.extend(loss_from_reverting(document, origin));
        members.push(RevertibleFile {
            index,
            disk: origin.disk.clone(),
            location: origin.location.clone(),
        });
    }
    let is_left =
        |location: &&FileLocation| members.iter().all(|member| member.location != **location);
    let left = saved_with
        .iter()
        .filter(is_left)
        .map(|it| format!("{} was saved with it, and cannot go back too.", it.name()));
    losses.extend(left);
    if !losses.is_empty() {
        let question = format!("{} Revert anyway?", losses.join(" "));
        let is_unsaved = documents.current().has_unsaved_text();
        let answers = if is_unsaved { Answers::YesNoOrSave } else { Answers::YesOrNo };
        call.confirm_with(answers, question)?;
    }
    for RevertibleFile { index, disk, location } in members {
        let file = disk.unscratch(location.name())?.read_text()?;
        let document = &mut documents[index];
        document.take_from_disk(file, &disk);
        document.origin.iter_mut().for_each(|origin| origin.saved_with = saved_with.clone());
        let text = format!("{} is as it was before the last save.", document.title());
        let undoing =
            if index == documents.current_index() { " `revert` again undoes this." } else { "" };
        outbox.success(text + undoing);
    }
    Ok(())
}

/// What reverting a file would take with it.
fn loss_from_reverting(document: &Document, origin: &Origin) -> Option<String> {
    let is_changed = origin.location.freshness(origin.stamp) == Freshness::Changed;
    let loss = match (is_changed, document.has_unsaved_text()) {
        (false, false) => return None,
        (false, true) => "has unsaved changes",
        (true, false) => "was changed by another program",
        (true, true) => "has unsaved changes, and was changed by another program",
    };
    Some(format!("{} {loss}.", document.title()))
}
