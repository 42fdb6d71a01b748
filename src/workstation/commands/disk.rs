//! Commands on the files of the disk.

use std::env;
use std::path::{Path, PathBuf};

use super::invocation::{Answers, CommandError, CommandResult, Invocation};
use crate::disk::{
    DirectoryEntry, Disk, DiskError, Drive, FileLocation, Overwrite, is_source_name,
};
use crate::text::printable;
use crate::workstation::autosave::Autosave;
use crate::workstation::outbox::{Outbox, UiEvent};
use crate::workstation::pages::columns;
use crate::workstation::view::{Choice, counted, printable_text};
use crate::workstation::workspace::{Disks, Workspace};

const PRINTER: &str = "printer.txt";
const LINES_A_PAGE: usize = 66;

pub fn directory(workspace: &Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let disk = workspace.disks.user();
    let operand = call.name().unwrap_or("0");
    let (title, entries) = match Drive::parse(operand) {
        Some(Drive::User) if workspace.disks.is_in_lab() => {
            ("disk/0".to_owned(), disk.list(Drive::User)?)
        }
        Some(Drive::User) => {
            (format!("disk/0 ({})", disk.root().display()), disk.list(Drive::User)?)
        }
        Some(Drive::System) => ("disk/1 (the system disk)".to_owned(), disk.list(Drive::System)?),
        Some(Drive::Image) => ("disk/2 (an image)".to_owned(), disk.list(Drive::Image)?),
        None => (format!("disk/0.{operand}"), disk.list_folder(operand)?),
    };
    let mut rows = listing(&entries);
    let drive = Drive::parse(operand);
    if let Some(lesson_disk) = workspace.lesson_disk().filter(|_| drive == Some(Drive::User)) {
        let files = lesson_disk.list(Drive::User)?;
        rows.extend((!files.is_empty()).then(|| Choice::heading("On this lesson's disk:")));
        rows.extend(listing(&files));
    }
    let drives = [
        (Drive::User, "your disk"),
        (Drive::System, "the system disk"),
        (Drive::Image, "the image"),
    ];
    for (other, what) in drives {
        if Some(other) != drive && (other != Drive::Image || disk.has_image()) {
            let command = format!("dir {}", other.number());
            rows.push(Choice::new(format!("[{command}: {what}]"), command));
        }
    }
    outbox.offer(format!("{title}: {}", counted(entries.len(), "file")), rows, 0);
    Ok(())
}

pub fn copy(disks: &Disks, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let TwoNames { from, to } = two_names(call).ok_or("write it as `copy OLD to NEW`")?;
    let disk = disks.user_with_lesson_file(from);
    let copy = disk.copy(from, to, overwrite(call)).map_err(ask_if_taken)?;
    outbox.success(format!("Copied {from} to {}.", copy.name()));
    Ok(())
}

pub fn scratch(disk: &Disk, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let location = disk.scratch(call.name().unwrap_or_default())?;
    let name = location.name();
    outbox.success(format!("Scratched {name}. `unscratch {name}` brings it back."));
    Ok(())
}

pub fn unscratch(disk: &Disk, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let Some(name) = call.name() else {
        let row = |name: &String| Choice::new(name, format!("unscratch \"{name}\""));
        let rows: Vec<Choice> = disk.scratched().iter().map(row).collect();
        if rows.is_empty() {
            return Err("no file has been scratched".into());
        }
        outbox.offer("Scratched files, for `unscratch NAME`", rows, 0);
        return Ok(());
    };
    if disk.find(name).is_ok_and(|location| location.path().is_some()) {
        call.confirm(format!("{name} is on the disk. Swap it with its previous version?"))?;
    }
    let location = disk.unscratch(name)?;
    outbox.success(format!("Brought back {}.", location.name()));
    Ok(())
}

pub fn mount(
    workspace: &mut Workspace,
    autosave: &mut Autosave,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let name = call.name().unwrap_or_default();
    let Workspace { documents, disks, .. } = workspace;
    let is_in_lab = disks.is_in_lab();
    let disk = disks.user_mut();
    let on_disk = disk.find(name);
    let drive = if is_in_lab || (on_disk.is_ok() && !Path::new(name).exists()) {
        let location =
            on_disk.map_err(|_| "in a lab only an image on your own disk can be mounted")?;
        disk.mount_image(&location).map(|()| Drive::Image)?
    } else {
        let path = host_path(name, disk).ok_or(format!("there is no folder or image `{name}`"))?;
        disk.mount(&path)?
    };
    let files = counted(disk.list(drive)?.len(), "file");
    if drive == Drive::Image {
        outbox.success(format!("{name} is drive 2, with {files}. `dir 2` lists them."));
    } else {
        outbox.success(format!("{} is drive 0, with {files}.", disk.root().display()));
        documents.rename_after_mount(disk);
        autosave.offer_recovery(disks, outbox);
    }
    Ok(())
}

/// Shows the paper that was printed on last: that on the user's disk, or on the lesson's.
pub fn printer(workspace: &Workspace, outbox: &mut Outbox) -> CommandResult {
    let printed_at = |location: &FileLocation| location.path()?.metadata().ok()?.modified().ok();
    let papers = [workspace.disks.user().find(PRINTER), workspace.program_disk().find(PRINTER)];
    let newest = papers.into_iter().flatten().max_by_key(printed_at);
    let paper = newest.ok_or("nothing has been printed yet")?.read()?;
    let mut pages = Vec::new();
    for sheet in printable(&paper).split('\x0c').filter(|sheet| !sheet.is_empty()) {
        let lines: Vec<String> =
            sheet.lines().map(|line| printable_text(line.trim_end())).collect();
        pages.extend(lines.chunks(LINES_A_PAGE).map(<[String]>::to_vec));
    }
    outbox.emit(UiEvent::Printout(pages));
    Ok(())
}

/// Prints on a new page, after what is already on the paper.
pub fn print(disk: &Disk, outbox: &mut Outbox, text: &str) -> CommandResult {
    let location = disk.location_for(PRINTER)?;
    let mut paper = if location.exists() { location.read()? } else { Vec::new() };
    paper.extend((!paper.is_empty()).then_some(b'\x0c'));
    paper.extend(text.as_bytes());
    disk.save(&location, &paper)?;
    let lines = counted(text.lines().count(), "line");
    outbox.success(format!("Printed {lines}. `printer` shows the paper."));
    Ok(())
}

/// Picking a row does what suits its file.
fn listing(entries: &[DirectoryEntry]) -> Vec<Choice> {
    let cells = |DirectoryEntry { name, size }: &DirectoryEntry| match size {
        Some(size) => vec![printable_text(Drive::strip(name)), format!("{size:>9} bytes")],
        None => vec![printable_text(format!("{name}/")), format!("{:>15}", "folder")],
    };
    let labels = columns(&entries.iter().map(cells).collect::<Vec<_>>());
    let row = |(DirectoryEntry { name, size }, label): (&DirectoryEntry, String)| {
        let is_image =
            [".d64", ".d80", ".d82"].iter().any(|end| name.to_lowercase().ends_with(end));
        let verb = match size {
            None => "dir",
            Some(_) if is_image => "mount",
            Some(_) if name.eq_ignore_ascii_case(PRINTER) => return Choice::new(label, "printer"),
            Some(_) if is_source_name(name) || Drive::of(name) == Some(Drive::Image) => "get",
            Some(_) => "type",
        };
        let preview = size.map(|_| name.clone());
        Choice { preview, ..Choice::new(label, format!("{verb} \"{name}\"")) }
    };
    entries.iter().zip(labels).map(row).collect()
}

pub struct TwoNames<'a> {
    pub from: &'a str,
    pub to: &'a str,
}

/// `OLD to NEW`, or just the two if neither has a blank.
pub fn two_names(call: &Invocation) -> Option<TwoNames<'_>> {
    let without_to = || call.operands.split_once(' ').filter(|(_, new)| !new.trim().contains(' '));
    let (old, new) = call.split_at_word("to").or_else(without_to)?;
    (!old.is_empty() && !new.is_empty()).then_some(TwoNames { from: old, to: new.trim() })
}

pub fn overwrite(call: &Invocation) -> Overwrite {
    if call.is_agreed { Overwrite::Allow } else { Overwrite::Refuse }
}

pub fn ask_if_taken(error: DiskError) -> CommandError {
    match error {
        DiskError::Exists(name) => CommandError::NeedsConsent {
            question: format!("{name} already exists. Overwrite it?"),
            answers: Answers::YesOrNo,
        },
        other => other.into(),
    }
}

/// From the current folder, the home folder (`~`), or drive 0.
fn host_path(name: &str, disk: &Disk) -> Option<PathBuf> {
    let from_home =
        Path::new(name).strip_prefix("~").ok().and_then(|it| Some(env::home_dir()?.join(it)));
    from_home.into_iter().chain([name.into(), disk.root().join(name)]).find(|path| path.exists())
}
