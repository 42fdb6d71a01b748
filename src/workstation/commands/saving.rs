//! Saving texts, and bringing in what is on the disk in their place.

use super::lines::existing;
use super::{Call, Halt, Outcome, disk::print};
use crate::course::Part;
use crate::disk::{Disk, DiskError, Drive, Freshness, Place, Stamp};
use crate::text::Form;
use crate::workstation::Workstation;
use crate::workstation::document::Document;
use crate::workstation::origin::Origin;
use crate::workstation::view::{Event, Tone, counted};

/// A write that is ready to be made.
struct Saving {
    /// The document whose file this becomes. A copy has none, and leaves its text unsaved.
    owner: Option<usize>,
    disk: Disk,
    place: Place,
    form: Form,
    bytes: Vec<u8>,
    lines: usize,
    /// What the user must agree to first.
    questions: Vec<String>,
    remark: &'static str,
}

pub fn put(workstation: &mut Workstation, call: &Call) -> Outcome {
    let (index, document) = (workstation.current, workstation.document());
    let rows = call.lines.map(|_| existing(workstation, call.lines)).transpose()?;
    let text =
        || rows.map_or_else(|| document.editor.text(), |it| document.editor.text_of(it.rows()));
    let is_exercise = document.lesson_part == Some(Part::Task);
    // A lone text with no name can only be meant to get one.
    let has_names = workstation.documents.len() > 1 || document.name.is_some();
    let savings = match call.name() {
        Some(name) if name.eq_ignore_ascii_case("printer") => return print(workstation, &text()),
        _ if call.operands.eq_ignore_ascii_case("all") && rows.is_none() && has_names => {
            return save_all(workstation, call);
        }
        Some(name) if rows.is_some() || is_exercise => {
            let place = workstation.disk.place_for_program(name)?;
            vec![Saving::new(&workstation.disk, place, &text(), document.form.of_a_part(), None)?]
        }
        Some(name) => match workstation.disk.place_for_program(name)? {
            place if document.is_at(&place) => plan_with_partners(workstation, index)?,
            place => vec![Saving::of_document(workstation, index, &workstation.disk, place)?],
        },
        None if rows.is_some() => return Err("a part needs a name, as in `3,9 put part`".into()),
        None if is_exercise => return keep_exercise(workstation),
        None if document.name.is_none() => {
            workstation.emit(Event::Prefill("save ".to_owned()));
            return Err("the text has no name yet: give it one, as in `save payroll`".into());
        }
        None => plan_with_partners(workstation, index)?,
    };
    confirm(call, &savings)?;
    let report = write(workstation, savings)?;
    workstation.say(Tone::Success, report);
    let behind = workstation.saved_together(index).into_iter().skip(1);
    let titles: Vec<String> = behind.map(|other| workstation.documents[other].title()).collect();
    if !titles.is_empty() && rows.is_none() {
        let titles = titles.join(", ");
        workstation.say(Tone::Warning, format!("Changed with it, and not saved: {titles}."));
    }
    Ok(())
}

pub fn reload(workstation: &mut Workstation, call: &Call) -> Outcome {
    let document = workstation.document();
    let origin = document.origin.as_ref().ok_or("this text has no file yet")?;
    let (disk, file) = (origin.disk.clone(), origin.place.read_text()?);
    if document.has_unsaved_text() {
        let question = format!("{} has unsaved changes. Discard them?", document.title());
        call.confirm(|| Halt::Ask(question))?;
    }
    let undoing = if file.text == document.editor.text() { "" } else { " `undo` takes that back." };
    let document = workstation.document_mut();
    document.take_from_disk(file, &disk);
    let (title, lines) = (document.title(), counted(document.editor.line_count(), "line"));
    workstation.say(Tone::Success, format!("Read {title} again: {lines}.{undoing}"));
    Ok(())
}

/// The files that were saved as one change go back together.
pub fn revert(workstation: &mut Workstation, call: &Call) -> Outcome {
    let own = workstation.document().origin.as_ref().ok_or("this text has never been saved")?;
    let saved_with = own.saved_with.clone();
    let (mut members, mut doubts) = (Vec::new(), Vec::new());
    for (index, document) in workstation.documents.iter().enumerate() {
        let is_partner = |it: &Origin| !saved_with.is_empty() && it.saved_with == saved_with;
        let is_member = |it: &&Origin| index == workstation.current || is_partner(it);
        let Some(origin) = document.origin.as_ref().filter(is_member) else { continue };
        origin.disk.previous_version(&origin.place)?.read_text()?;
        origin.disk.require_writable(&origin.place)?;
        doubts.extend(doubt_of_revert(document, origin));
        members.push((index, origin.disk.clone(), origin.place.clone()));
    }
    let is_left = |place: &&Place| members.iter().all(|(.., member)| member != *place);
    let left = saved_with
        .iter()
        .filter(is_left)
        .map(|it| format!("{} was saved with it, and cannot go back too.", it.name()));
    doubts.extend(left);
    if !doubts.is_empty() {
        let question = format!("{} Revert anyway?", doubts.join(" "));
        let is_unsaved = workstation.document().has_unsaved_text();
        call.confirm(|| if is_unsaved { Halt::AskUnsaved(question) } else { Halt::Ask(question) })?;
    }
    for (index, disk, place) in members {
        let file = disk.unscratch(place.name())?.read_text()?;
        let document = &mut workstation.documents[index];
        document.take_from_disk(file, &disk);
        document.origin.iter_mut().for_each(|origin| origin.saved_with = saved_with.clone());
        let text = format!("{} is as it was before the last save.", document.title());
        let undoing =
            if index == workstation.current { " `revert` again undoes this." } else { "" };
        workstation.say(Tone::Success, text + undoing);
    }
    Ok(())
}

/// What reverting a file would take with it.
fn doubt_of_revert(document: &Document, origin: &Origin) -> Option<String> {
    let is_changed = origin.place.freshness(origin.stamp) == Freshness::Changed;
    let loss = match (is_changed, document.has_unsaved_text()) {
        (false, false) => return None,
        (false, true) => "has unsaved changes",
        (true, false) => "was changed by another program",
        (true, true) => "has unsaved changes, and was changed by another program",
    };
    Some(format!("{} {loss}.", document.title()))
}

/// One file that cannot be saved holds back only those that must be saved with it.
fn save_all(workstation: &mut Workstation, call: &Call) -> Outcome {
    workstation.keep_exercise();
    let (mut groups, mut failures, mut planned) = (Vec::new(), Vec::new(), Vec::new());
    for (index, document) in workstation.documents.iter().enumerate() {
        if document.has_unsaved_text() && !planned.contains(&index) {
            let mut group = workstation.saved_together(index);
            group.retain(|member| !planned.contains(member));
            match plan(workstation, &group) {
                Ok(savings) => groups.push(savings),
                Err(why) => failures.push(why),
            }
            planned.extend(group);
        }
    }
    if planned.is_empty() {
        workstation.say(Tone::Info, "Everything is saved already.");
    }
    confirm(call, groups.iter().flatten())?;
    for savings in groups {
        match write(workstation, savings) {
            Ok(report) => workstation.say(Tone::Success, report),
            Err(why) => failures.push(why),
        }
    }
    if failures.is_empty() { Ok(()) } else { Err(failures.join("; ").into()) }
}

fn plan_with_partners(workstation: &Workstation, index: usize) -> Result<Vec<Saving>, String> {
    plan(workstation, &workstation.saved_together(index))
}

/// Gets ready to save some documents, each to its own file.
fn plan(workstation: &Workstation, indexes: &[usize]) -> Result<Vec<Saving>, String> {
    let plan_one = |&index: &usize| {
        let (disk, place) = home_of(&workstation.documents[index], &workstation.disk)?;
        Saving::of_document(workstation, index, disk, place).map_err(|why| why.to_string())
    };
    indexes.iter().map(plan_one).collect()
}

/// Where `save` with no name puts a text: in its own file, or else under its name on drive 0.
fn home_of<'a>(document: &'a Document, disk: &'a Disk) -> Result<(&'a Disk, Place), String> {
    if let Some(origin) = document.origin.as_ref().filter(|it| it.place.path().is_some()) {
        return Ok((&origin.disk, origin.place.clone()));
    }
    let name =
        document.name.as_deref().ok_or("a text has no name yet: go to it, and `save NAME`")?;
    let name = Drive::split(name).1;
    let last_part = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let place = disk.place_for_program(name).or_else(|_| disk.place_for_program(last_part));
    Ok((disk, place.map_err(|why| why.to_string())?))
}

fn confirm<'a>(call: &Call, savings: impl IntoIterator<Item = &'a Saving>) -> Outcome {
    let questions: Vec<&str> =
        savings.into_iter().flat_map(|saving| &saving.questions).map(String::as_str).collect();
    if questions.is_empty() { Ok(()) } else { call.confirm(|| Halt::Ask(questions.join(" "))) }
}

/// Says what was saved. All are staged before any takes its place, so that a full disk saves none.
fn write(workstation: &mut Workstation, savings: Vec<Saving>) -> Result<String, String> {
    let staged: Result<Vec<_>, _> =
        savings.iter().map(|it| it.disk.stage_save(&it.place, &it.bytes)).collect();
    let staged = staged.map_err(|why| match savings.len() {
        1 => why.to_string(),
        _ => format!("{why}. The files that were changed with it are not saved either"),
    })?;
    let several = staged.iter().filter(|_| savings.len() > 1);
    let changed: Vec<Place> = several.filter_map(|it| it.changed_place().cloned()).collect();
    let mut reports = Vec::new();
    for (Saving { owner, disk, place, form, bytes, lines, remark, .. }, staged) in
        savings.iter().zip(staged)
    {
        let (name, stamp) = (workstation.disk.name_of(place), Stamp::of(bytes));
        staged.commit().map_err(|why| match reports.is_empty() {
            true => why.to_string(),
            false => format!("{why}. {} `save` tries the rest again.", reports.join(" ")),
        })?;
        reports.push(format!("Saved {name}: {} written.{remark}", counted(*lines, "line")));
        if let Some(document) = owner.map(|index| &mut workstation.documents[index]) {
            if document.name.as_ref() != Some(&name) {
                document.set_name(name);
            }
            // A save that writes nothing makes no version, so the one before is still the last.
            let earlier =
                document.origin.take().filter(|it| it.stamp == stamp && it.place == *place);
            let mut origin = Origin::new(disk, place.clone(), stamp);
            origin.saved_with = earlier.map_or_else(|| changed.clone(), |it| it.saved_with);
            document.origin = Some(origin);
            document.form = form.clone();
            document.editor.mark_saved();
            workstation.keep_now();
        }
    }
    Ok(reports.join(" "))
}

impl Saving {
    fn of_document(
        workstation: &Workstation,
        index: usize,
        disk: &Disk,
        place: Place,
    ) -> Result<Self, DiskError> {
        let document = &workstation.documents[index];
        let origin = document.origin.as_ref().filter(|_| document.is_at(&place));
        let saving =
            Self::new(disk, place, &document.editor.text(), document.form.clone(), origin)?;
        Ok(Self { owner: Some(index), ..saving })
    }

    /// `origin` is given if the text came from this very file.
    fn new(
        disk: &Disk,
        place: Place,
        text: &str,
        mut form: Form,
        origin: Option<&Origin>,
    ) -> Result<Self, DiskError> {
        let name = place.name();
        let (mut questions, mut remark) = (Vec::new(), "");
        match origin.map(|origin| place.freshness(origin.stamp)) {
            Some(Freshness::Changed) => {
                questions.push(format!("{name} was changed by another program. Overwrite it?"))
            }
            Some(Freshness::Removed) => remark = " Another program had removed it.",
            None if place.exists() => {
                questions.push(format!("{name} already exists. Overwrite it?"))
            }
            Some(Freshness::Unchanged) | None => {}
        }
        let unsavable = |character| DiskError::Unsavable { name: name.into(), character };
        let bytes = form.encode(text).or_else(|character| {
            questions.push(format!("{}. Save it as UTF-8?", unsavable(character)));
            (form, remark) = (form.in_utf8(), " It is now in UTF-8.");
            form.encode(text).map_err(unsavable)
        })?;
        let (disk, lines) = (disk.clone(), text.lines().count());
        Ok(Self { owner: None, disk, place, form, bytes, lines, questions, remark })
    }
}

fn keep_exercise(workstation: &mut Workstation) -> Outcome {
    workstation.keep_exercise();
    if !workstation.editor().is_modified() {
        let lines = counted(workstation.editor().line_count(), "line");
        let text = format!(
            "Your work is kept with the lesson: {lines}. `save NAME` copies it to your disk."
        );
        workstation.say(Tone::Success, text);
    }
    Ok(())
}
