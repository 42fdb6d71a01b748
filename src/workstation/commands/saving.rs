//! Saving texts.
//!
//! A save has three stages: plan every write and gather its questions, ask them all at once, and
//! only then write. Texts that share a change are planned, and written, as a group.

use super::disk::print;
use super::invocation::{CommandResult, Invocation};
use super::lines::addressed_or_current;
use crate::course::LessonPart;
use crate::disk::{Disk, DiskError, Drive, FileLocation, Freshness, Stamp};
use crate::text::StoredForm;
use crate::workstation::autosave::Autosave;
use crate::workstation::documents::{Documents, Origin};
use crate::workstation::outbox::{Outbox, UiEvent};
use crate::workstation::tutorial::Tutorial;
use crate::workstation::view::counted;
use crate::workstation::workspace::Workspace;

/// A write that is ready to be made.
struct PlannedSave {
    /// The document whose file this becomes. A copy has none, and leaves its text unsaved.
    owner: Option<usize>,
    disk: Disk,
    location: FileLocation,
    form: StoredForm,
    bytes: Vec<u8>,
    lines: usize,
    /// What the user must agree to first.
    questions: Vec<String>,
    /// For the end of the report.
    remark: &'static str,
}

pub fn put(
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    autosave: &mut Autosave,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let index = workspace.documents.current_index();
    let document = workspace.documents.current();
    let disk = workspace.disks.user();
    let rows = call.lines.map(|lines| addressed_or_current(document, Some(lines))).transpose()?;
    let text =
        || rows.map_or_else(|| document.editor.text(), |it| document.editor.text_of(it.rows()));
    let is_exercise = document.lesson_part == Some(LessonPart::Task);
    // A lone text with no name can only be meant to get one.
    let has_names = workspace.documents.count() > 1 || document.name.is_some();
    let saves = match call.name() {
        Some(name) if name.eq_ignore_ascii_case("printer") => {
            return print(disk, outbox, &text());
        }
        _ if call.operands.eq_ignore_ascii_case("all") && rows.is_none() && has_names => {
            return save_all(workspace, tutorial, autosave, outbox, call);
        }
        Some(name) if rows.is_some() || is_exercise => {
            let location = disk.location_for_program(name)?;
            vec![PlannedSave::new(disk, location, &text(), document.form.of_a_part(), None)?]
        }
        Some(name) => match disk.location_for_program(name)? {
            location if document.is_at(&location) => plan_with_partners(workspace, index)?,
            location => {
                vec![PlannedSave::of_document(&workspace.documents, index, disk, location)?]
            }
        },
        None if rows.is_some() => return Err("a part needs a name, as in `3,9 put part`".into()),
        None if is_exercise => return save_exercise(&mut workspace.documents, tutorial, outbox),
        None if document.name.is_none() => {
            outbox.emit(UiEvent::Prefill("save ".to_owned()));
            return Err("the text has no name yet: give it one, as in `save payroll`".into());
        }
        None => plan_with_partners(workspace, index)?,
    };
    confirm(call, &saves)?;
    let report = write(workspace, tutorial, autosave, outbox, saves)?;
    outbox.success(report);
    let behind = workspace.documents.saved_together(index).into_iter().skip(1);
    let titles: Vec<String> = behind.map(|other| workspace.documents[other].title()).collect();
    if !titles.is_empty() && rows.is_none() {
        let titles = titles.join(", ");
        outbox.warning(format!("Changed with it, and not saved: {titles}."));
    }
    Ok(())
}

/// One file that cannot be saved holds back only those that must be saved with it.
fn save_all(
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    autosave: &mut Autosave,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    tutorial.save_texts(&mut workspace.documents, outbox);
    let mut groups = Vec::new();
    let mut failures = Vec::new();
    let mut planned = Vec::new();
    for (index, document) in workspace.documents.iter().enumerate() {
        if document.has_unsaved_text() && !planned.contains(&index) {
            let mut group = workspace.documents.saved_together(index);
            group.retain(|member| !planned.contains(member));
            match plan(workspace, &group) {
                Ok(saves) => groups.push(saves),
                Err(why) => failures.push(why),
            }
            planned.extend(group);
        }
    }
    if planned.is_empty() {
        outbox.info("Everything is saved already.");
    }
    confirm(call, groups.iter().flatten())?;
    for saves in groups {
        match write(workspace, tutorial, autosave, outbox, saves) {
            Ok(report) => outbox.success(report),
            Err(why) => failures.push(why),
        }
    }
    if failures.is_empty() { Ok(()) } else { Err(failures.join("; ").into()) }
}

fn plan_with_partners(workspace: &Workspace, index: usize) -> Result<Vec<PlannedSave>, String> {
    plan(workspace, &workspace.documents.saved_together(index))
}

fn plan(workspace: &Workspace, indexes: &[usize]) -> Result<Vec<PlannedSave>, String> {
    indexes.iter().map(|&index| plan_one(workspace, index)).collect()
}

/// With no name given, a text goes to its own file. If it has none that can be written, it goes
/// under its name on drive 0, without any folders that lead off that.
fn plan_one(workspace: &Workspace, index: usize) -> Result<PlannedSave, String> {
    let Workspace { documents, disks, .. } = workspace;
    let document = &documents[index];
    let planned = match document.origin.as_ref().filter(|it| it.location.path().is_some()) {
        Some(origin) => {
            PlannedSave::of_document(documents, index, &origin.disk, origin.location.clone())
        }
        None => {
            let name = document
                .name
                .as_deref()
                .ok_or("a text has no name yet: go to it, and `save NAME`")?;
            let name = Drive::strip(name);
            let last_part = name.rsplit(['/', '\\']).next().unwrap_or(name);
            let disk = disks.user();
            let location =
                disk.location_for_program(name).or_else(|_| disk.location_for_program(last_part));
            location.and_then(|location| PlannedSave::of_document(documents, index, disk, location))
        }
    };
    planned.map_err(|why| why.to_string())
}

fn confirm<'a>(
    call: &Invocation,
    saves: impl IntoIterator<Item = &'a PlannedSave>,
) -> CommandResult {
    let questions: Vec<&str> =
        saves.into_iter().flat_map(|save| &save.questions).map(String::as_str).collect();
    if questions.is_empty() { Ok(()) } else { call.confirm(questions.join(" ")) }
}

/// Says what was saved. All are staged before any takes its place, so that a full disk saves none.
fn write(
    workspace: &mut Workspace,
    tutorial: &mut Tutorial,
    autosave: &mut Autosave,
    outbox: &mut Outbox,
    saves: Vec<PlannedSave>,
) -> Result<String, String> {
    let staged: Result<Vec<_>, _> =
        saves.iter().map(|it| it.disk.stage_save(&it.location, &it.bytes)).collect();
    let staged = staged.map_err(|why| match saves.len() {
        1 => why.to_string(),
        _ => format!("{why}. The files that were changed with it are not saved either"),
    })?;
    let several = staged.iter().filter(|_| saves.len() > 1);
    let changed: Vec<FileLocation> = several.filter_map(|it| it.changed_place().cloned()).collect();
    let mut reports = Vec::new();
    for (PlannedSave { owner, disk, location, form, bytes, lines, remark, .. }, staged) in
        saves.iter().zip(staged)
    {
        let name = workspace.disks.user().name_of(location);
        let stamp = Stamp::of(bytes);
        staged.commit().map_err(|why| match reports.is_empty() {
            true => why.to_string(),
            false => format!("{why}. {} `save` tries the rest again.", reports.join(" ")),
        })?;
        reports.push(format!("Saved {name}: {} written.{remark}", counted(*lines, "line")));
        if let Some(document) = owner.map(|index| &mut workspace.documents[index]) {
            if document.name.as_ref() != Some(&name) {
                document.set_name(name);
            }
            // A save that writes nothing makes no version, so the one before is still the last.
            let earlier =
                document.origin.take().filter(|it| it.stamp == stamp && it.location == *location);
            let mut origin = Origin::new(disk, location.clone(), stamp);
            origin.saved_with = earlier.map_or_else(|| changed.clone(), |it| it.saved_with);
            document.origin = Some(origin);
            document.form = form.clone();
            document.editor.mark_saved();
            // Text that is saved must not be offered after a crash.
            autosave.save_now(workspace, tutorial, outbox);
        }
    }
    Ok(reports.join(" "))
}

impl PlannedSave {
    fn of_document(
        documents: &Documents,
        index: usize,
        disk: &Disk,
        location: FileLocation,
    ) -> Result<Self, DiskError> {
        let document = &documents[index];
        let origin = document.origin.as_ref().filter(|_| document.is_at(&location));
        let save =
            Self::new(disk, location, &document.editor.text(), document.form.clone(), origin)?;
        Ok(Self { owner: Some(index), ..save })
    }

    /// `origin` is given if the text came from this very file.
    fn new(
        disk: &Disk,
        location: FileLocation,
        text: &str,
        mut form: StoredForm,
        origin: Option<&Origin>,
    ) -> Result<Self, DiskError> {
        let name = location.name();
        let mut questions = Vec::new();
        let mut remark = "";
        match origin.map(|origin| location.freshness(origin.stamp)) {
            Some(Freshness::Changed) => {
                questions.push(format!("{name} was changed by another program. Overwrite it?"))
            }
            Some(Freshness::Removed) => remark = " Another program had removed it.",
            None if location.exists() => {
                questions.push(format!("{name} already exists. Overwrite it?"))
            }
            Some(Freshness::Unchanged) | None => {}
        }
        let unsavable = |character| DiskError::Unsavable { name: name.into(), character };
        let bytes = form.encode(text).or_else(|character| {
            questions.push(format!("{}. Save it as UTF-8?", unsavable(character)));
            form = form.in_utf8();
            remark = " It is now in UTF-8.";
            form.encode(text).map_err(unsavable)
        })?;
        let disk = disk.clone();
        let lines = text.lines().count();
        Ok(Self { owner: None, disk, location, form, bytes, lines, questions, remark })
    }
}

fn save_exercise(
    documents: &mut Documents,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
) -> CommandResult {
    tutorial.save_texts(documents, outbox);
    if !documents.current().editor.is_modified() {
        let lines = counted(documents.current().editor.line_count(), "line");
        let text = format!(
            "Your work is kept with the lesson: {lines}. `save NAME` copies it to your disk."
        );
        outbox.success(text);
    }
    Ok(())
}
