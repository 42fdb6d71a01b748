//! `rename`, of a file or of one of the program's names.

use std::path::Path;

use super::disk::{TwoNames, ask_if_taken, overwrite, two_names};
use super::invocation::{CommandError, CommandResult, Invocation};
use super::navigate::{ResolvedName, mentions, resolve_name};
use super::program::apply_fixes;
use crate::cobol::assist;
use crate::cobol::diagnostic::nearest;
use crate::cobol::span::{FileId, Sources, Span};
use crate::disk::{Disk, DiskError, Drive, is_source_name};
use crate::workstation::documents::Origin;
use crate::workstation::editor::UndoDirection;
use crate::workstation::outbox::Outbox;
use crate::workstation::report;
use crate::workstation::view::counted;
use crate::workstation::workspace::Workspace;

/// A file of that name wins over a name in the program. `rename to NEW` means the name at the cursor.
pub fn rename(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    if let Some(("", new)) = call.split_at_word("to") {
        let declared = resolve_name(workspace, None)?;
        return rename_in_program(workspace, outbox, &declared, new);
    }
    let TwoNames { from, to } = two_names(call).ok_or("write it as `rename OLD to NEW`")?;
    let may_be_name = !from.contains('.');
    let name = may_be_name.then(|| own_name(workspace, from)).flatten();
    let renamed = match workspace.disks.user().rename_file(from, to, overwrite(call)) {
        Err(DiskError::Missing { .. }) if let Some(name) = &name => {
            return rename_in_program(workspace, outbox, name, to);
        }
        Err(DiskError::Missing { similar, .. })
            if may_be_name && !workspace.documents.current().editor.is_empty() =>
        {
            return Err(unknown_name(workspace, from, similar.as_deref()));
        }
        result => result.map_err(ask_if_taken)?,
    };
    for document in workspace.documents.iter_mut().filter(|document| document.is_at(&renamed.from))
    {
        document.set_name(renamed.to.name().to_owned());
        let moved =
            |origin: Origin| Origin::new(workspace.disks.user(), renamed.to.clone(), origin.stamp);
        document.origin = document.origin.take().map(moved);
    }
    let old = renamed.from.name();
    let new = renamed.to.name();
    outbox.success(format!("Renamed {old} to {new}."));
    if name.is_some() {
        let text = format!(
            "That was the file. For the program's `{from}`: `rename {new} to {old}`, `definition {from}`, `rename to {to}`."
        );
        outbox.warning(text);
    }
    Ok(())
}

fn rename_in_program(
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    old: &ResolvedName,
    new: &str,
) -> CommandResult {
    let ResolvedName { ref checked, cursor, definition } = *old;
    let sources = &checked.sources;
    let edits = assist::rename(checked, cursor, new)?;
    let changed = apply_fixes(workspace, sources, &edits)?;
    if let Err(why) = assist::require_same_meaning(checked, &workspace.check_now()) {
        for index in changed {
            workspace.documents[index].editor.undo_or_redo(UndoDirection::Undo);
        }
        return Err(why.into());
    }
    let others = changed.iter().filter(|&&index| index != workspace.documents.current_index());
    let others: Vec<String> = others.map(|&index| workspace.documents[index].title()).collect();
    let others = match (others.join(", "), changed.len()) {
        (titles, _) if titles.is_empty() => titles,
        (titles, 1) => format!(" That changed only {titles}, which `save all` saves."),
        (titles, _) => format!(" That changed {titles} too: `save` and `undo` take them together."),
    };
    let old = sources.text(definition);
    let places = counted(edits.len(), "place");
    outbox.success(format!("Renamed `{old}` to `{new}` in {places}.{others}"));
    if let Some(&namesake) = assist::namesakes(checked, cursor).first() {
        let [own, other] = [definition, namesake].map(|span| report::place(span, sources));
        let text = format!("That was the `{old}` of {own}. The one of {other} keeps its name.");
        outbox.warning(text);
    }
    let other_programs = other_users(workspace.disks.user(), sources, definition).join(", ");
    if !other_programs.is_empty() {
        let copybook = &sources.file(definition.file).name;
        let text =
            format!("Not changed, though they seem to use it from {copybook}: {other_programs}.");
        outbox.warning(text);
    }
    Ok(())
}

/// One of the names that the program declares. A copybook's name has a definition too, but no uses.
fn own_name(workspace: &mut Workspace, name: &str) -> Option<ResolvedName> {
    let found = resolve_name(workspace, Some(name)).ok();
    found.filter(|it| !assist::uses(&it.checked, it.cursor).is_empty())
}

/// The other programs on drive 0 that mention both a name and the copybook that declares it.
fn other_users(disk: &Disk, sources: &Sources, definition: Span) -> Vec<String> {
    let copybook = Path::new(&sources.file(definition.file).name).file_stem();
    let copybook =
        copybook.and_then(|stem| stem.to_str()).filter(|_| definition.file != FileId::MAIN);
    let Some(copybook) = copybook else { return Vec::new() };
    let words = ["copy", copybook, sources.text(definition)];
    let is_user = |name: &String| {
        let has_words = |text: &str| words.iter().all(|word| !mentions(text, word).is_empty());
        let is_other = is_source_name(name) && sources.find(name).is_none();
        is_other && disk.read_text(name).is_ok_and(|file| has_words(&file.text))
    };
    let files = disk.list(Drive::User).unwrap_or_default();
    files.into_iter().map(|entry| entry.name).filter(is_user).collect()
}

fn unknown_name(workspace: &Workspace, name: &str, similar_file: Option<&str>) -> CommandError {
    let declared = workspace.last_check().into_iter().flat_map(|it| &it.model.declarations);
    let meant = nearest(name, declared.map(|it| it.spelling.as_str())).or(similar_file);
    let advice = meant.map(|meant| format!(". Did you mean `{meant}`?")).unwrap_or_default();
    format!("no file, and nothing in the program, is called `{name}`{advice}").into()
}
