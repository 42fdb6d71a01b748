//! `rename`, of a file or of one of the program's names.

use std::path::Path;

use super::disk::{ask_if_taken, overwrite, two_names};
use super::navigate::{Declared, declared, mentions};
use super::program::apply;
use super::{Call, Halt, Outcome};
use crate::cobol::assist;
use crate::cobol::diagnostic::nearest;
use crate::cobol::span::{FileId, Sources, Span};
use crate::disk::{DiskError, Drive, is_source_name};
use crate::workstation::Workstation;
use crate::workstation::editor::Direction;
use crate::workstation::origin::Origin;
use crate::workstation::report;
use crate::workstation::view::{Tone, counted};

pub fn rename(workstation: &mut Workstation, call: &Call) -> Outcome {
    if let Some(("", new)) = call.split_at_word("to") {
        let declared = declared(workstation, None)?;
        return rename_in_program(workstation, &declared, new);
    }
    let (from, to) = two_names(call).ok_or("write it as `rename OLD to NEW`")?;
    let may_be_name = !from.contains('.');
    let name = may_be_name.then(|| own_name(workstation, from)).flatten();
    let (old, new) = match workstation.disk.rename(from, to, overwrite(call)) {
        Err(DiskError::Missing { .. }) if let Some(name) = &name => {
            return rename_in_program(workstation, name, to);
        }
        Err(DiskError::Missing { similar, .. })
            if may_be_name && !workstation.editor().is_empty() =>
        {
            return Err(unknown_name(workstation, from, similar.as_deref()));
        }
        outcome => outcome.map_err(ask_if_taken)?,
    };
    for document in workstation.documents.iter_mut().filter(|document| document.is_at(&old)) {
        document.set_name(new.name().to_owned());
        let moved = |origin: Origin| Origin::new(&workstation.disk, new.clone(), origin.stamp);
        document.origin = document.origin.take().map(moved);
    }
    let (old, new) = (old.name(), new.name());
    workstation.say(Tone::Success, format!("Renamed {old} to {new}."));
    if name.is_some() {
        let text = format!(
            "That was the file. For the program's `{from}`: `rename {new} to {old}`, `definition {from}`, `rename to {to}`."
        );
        workstation.say(Tone::Warning, text);
    }
    Ok(())
}

fn rename_in_program(workstation: &mut Workstation, old: &Declared, new: &str) -> Outcome {
    let Declared { ref checked, cursor, definition } = *old;
    let (sources, edits) = (&checked.sources, assist::rename(checked, cursor, new)?);
    let changed = apply(workstation, sources, &edits)?;
    if let Err(why) = assist::require_same_meaning(checked, &workstation.check_now()) {
        for index in changed {
            workstation.documents[index].editor.travel(Direction::Undo);
        }
        return Err(why.into());
    }
    let others = changed.iter().filter(|&&index| index != workstation.current);
    let others: Vec<String> = others.map(|&index| workstation.documents[index].title()).collect();
    let others = match (others.join(", "), changed.len()) {
        (titles, _) if titles.is_empty() => titles,
        (titles, 1) => format!(" That changed only {titles}, which `save all` saves."),
        (titles, _) => format!(" That changed {titles} too: `save` and `undo` take them together."),
    };
    let (old, places) = (sources.text(definition), counted(edits.len(), "place"));
    workstation.say(Tone::Success, format!("Renamed `{old}` to `{new}` in {places}.{others}"));
    if let Some(&namesake) = assist::namesakes(checked, cursor).first() {
        let [own, other] = [definition, namesake].map(|span| report::place(span, sources));
        let text = format!("That was the `{old}` of {own}. The one of {other} keeps its name.");
        workstation.say(Tone::Warning, text);
    }
    let strangers = other_users(workstation, sources, definition).join(", ");
    if !strangers.is_empty() {
        let copybook = &sources.file(definition.file).name;
        let text = format!("Not changed, though they seem to use it from {copybook}: {strangers}.");
        workstation.say(Tone::Warning, text);
    }
    Ok(())
}

/// The name of a copybook leads somewhere too, but to no declaration.
fn own_name(workstation: &mut Workstation, name: &str) -> Option<Declared> {
    let found = declared(workstation, Some(name)).ok();
    found.filter(|it| !assist::uses(&it.checked, it.cursor).is_empty())
}

/// The other programs on drive 0 that mention both a name and the copybook that declares it.
fn other_users(workstation: &Workstation, sources: &Sources, definition: Span) -> Vec<String> {
    let copybook = Path::new(&sources.file(definition.file).name).file_stem();
    let copybook =
        copybook.and_then(|stem| stem.to_str()).filter(|_| definition.file != FileId::MAIN);
    let Some(copybook) = copybook else { return Vec::new() };
    let words = ["copy", copybook, sources.text(definition)];
    let is_user = |name: &String| {
        let has_words = |text: &str| words.iter().all(|word| !mentions(text, word).is_empty());
        let is_other = is_source_name(name) && sources.find(name).is_none();
        is_other && workstation.disk.read_text(name).is_ok_and(|file| has_words(&file.text))
    };
    let files = workstation.disk.list(Drive::User).unwrap_or_default();
    files.into_iter().map(|entry| entry.name).filter(is_user).collect()
}

fn unknown_name(workstation: &Workstation, name: &str, similar_file: Option<&str>) -> Halt {
    let declared = workstation.last_check().into_iter().flat_map(|it| &it.model.declarations);
    let meant = nearest(name, declared.map(|it| it.spelling.as_str())).or(similar_file);
    let advice = meant.map(|meant| format!(". Did you mean `{meant}`?")).unwrap_or_default();
    format!("no file, and nothing in the program, is called `{name}`{advice}").into()
}
