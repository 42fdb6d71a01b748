//! Commands on the files of the disk.

use std::env;
use std::path::{Path, PathBuf};

use super::{Call, Halt, Outcome};
use crate::disk::{self, Disk, DiskError, Drive, Entry, Overwrite, is_source_name};
use crate::text::printable;
use crate::workstation::Workstation;
use crate::workstation::markdown::columns;
use crate::workstation::view::{Choice, Event, Line, Tone, counted};

const PRINTER: &str = "printer.txt";
const LINES_A_PAGE: usize = 66;

pub fn directory(workstation: &mut Workstation, call: &Call) -> Outcome {
    let disk = &workstation.disk;
    let operand = call.name().unwrap_or("0");
    let (title, entries) = match Drive::parse(operand) {
        Some(Drive::User) if workstation.launch.is_lab => {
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
    if let Some(lesson_disk) = workstation.lesson_disk().filter(|_| drive == Some(Drive::User)) {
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
    workstation.offer(format!("{title}: {}", counted(entries.len(), "file")), rows, 0);
    Ok(())
}

pub fn copy(workstation: &mut Workstation, call: &Call) -> Outcome {
    let (from, to) = two_names(call).ok_or("write it as `copy OLD to NEW`")?;
    let disk = workstation.disk_with_lesson_file(from);
    let copy = disk.copy(from, to, overwrite(call)).map_err(ask_if_taken)?;
    workstation.say(Tone::Success, format!("Copied {from} to {}.", copy.name()));
    Ok(())
}

pub fn scratch(workstation: &mut Workstation, call: &Call) -> Outcome {
    let place = workstation.disk.scratch(call.name().unwrap_or_default())?;
    let name = place.name();
    workstation.say(Tone::Success, format!("Scratched {name}. `unscratch {name}` brings it back."));
    Ok(())
}

pub fn unscratch(workstation: &mut Workstation, call: &Call) -> Outcome {
    let Some(name) = call.name() else {
        let row = |name: &String| Choice::new(name, format!("unscratch \"{name}\""));
        let rows: Vec<Choice> = workstation.disk.scratched().iter().map(row).collect();
        if rows.is_empty() {
            return Err("no file has been scratched".into());
        }
        workstation.offer("Scratched files, for `unscratch NAME`", rows, 0);
        return Ok(());
    };
    if workstation.disk.find(name).is_ok_and(|place| place.path().is_some()) {
        call.confirm(|| {
            Halt::Ask(format!("{name} is on the disk. Swap it with its previous version?"))
        })?;
    }
    let place = workstation.disk.unscratch(name)?;
    workstation.say(Tone::Success, format!("Brought back {}.", place.name()));
    Ok(())
}

pub fn mount(workstation: &mut Workstation, call: &Call) -> Outcome {
    let name = call.name().unwrap_or_default();
    let on_disk = workstation.disk.find(name);
    let drive = if workstation.launch.is_lab || (on_disk.is_ok() && !Path::new(name).exists()) {
        let place =
            on_disk.map_err(|_| "in a lab only an image on your own disk can be mounted")?;
        workstation.disk.mount_image(&place).map(|()| Drive::Image)?
    } else {
        let path = host_path(name, &workstation.disk)
            .ok_or(format!("there is no folder or image `{name}`"))?;
        workstation.disk.mount(&path)?
    };
    let files = counted(workstation.disk.list(drive)?.len(), "file");
    workstation.say(
        Tone::Success,
        match drive {
            Drive::Image => format!("{name} is drive 2, with {files}. `dir 2` lists them."),
            _ => format!("{} is drive 0, with {files}.", workstation.disk.root().display()),
        },
    );
    if drive == Drive::User {
        workstation.rename_documents_after_mount();
        workstation.offer_recovery();
    }
    Ok(())
}

pub fn printer(workstation: &mut Workstation, _: &Call) -> Outcome {
    let printed_at = |place: &disk::Place| place.path()?.metadata().ok()?.modified().ok();
    let papers = [workstation.disk.find(PRINTER), workstation.run_disk().find(PRINTER)];
    let newest = papers.into_iter().flatten().max_by_key(printed_at);
    let paper = newest.ok_or("nothing has been printed yet")?.read()?;
    let mut pages = Vec::new();
    for sheet in printable(&paper).split('\x0c').filter(|sheet| !sheet.is_empty()) {
        let lines: Vec<String> =
            sheet.lines().map(|line| Line::plain(line.trim_end()).text).collect();
        pages.extend(lines.chunks(LINES_A_PAGE).map(<[String]>::to_vec));
    }
    workstation.emit(Event::Paper(pages));
    Ok(())
}

/// Prints on a new page, after what is already on the paper.
pub fn print(workstation: &mut Workstation, text: &str) -> Outcome {
    let place = workstation.disk.place_for(PRINTER)?;
    let mut paper = if place.exists() { place.read()? } else { Vec::new() };
    paper.extend((!paper.is_empty()).then_some(b'\x0c'));
    paper.extend(text.as_bytes());
    workstation.disk.save(&place, &paper)?;
    let lines = counted(text.lines().count(), "line");
    workstation.say(Tone::Success, format!("Printed {lines}. `printer` shows the paper."));
    Ok(())
}

fn listing(entries: &[Entry]) -> Vec<Choice> {
    let cells = |Entry { name, size }: &Entry| match size {
        Some(size) => vec![Line::plain(Drive::split(name).1).text, format!("{size:>9} bytes")],
        None => vec![Line::plain(format!("{name}/")).text, format!("{:>15}", "folder")],
    };
    let labels = columns(&entries.iter().map(cells).collect::<Vec<_>>());
    let row = |(Entry { name, size }, label): (&Entry, String)| {
        let is_image =
            [".d64", ".d80", ".d82"].iter().any(|end| name.to_lowercase().ends_with(end));
        let verb = match size {
            None => "dir",
            Some(_) if is_image => "mount",
            Some(_) if name.eq_ignore_ascii_case(PRINTER) => return Choice::new(label, "printer"),
            Some(_) if is_source_name(name) || Drive::split(name).0 == Some(Drive::Image) => "get",
            Some(_) => "type",
        };
        let preview = size.map(|_| name.clone());
        Choice { preview, ..Choice::new(label, format!("{verb} \"{name}\"")) }
    };
    entries.iter().zip(labels).map(row).collect()
}

pub fn two_names(call: &Call) -> Option<(&str, &str)> {
    let without_to = || call.operands.split_once(' ').filter(|(_, new)| !new.trim().contains(' '));
    let (old, new) = call.split_at_word("to").or_else(without_to)?;
    (!old.is_empty() && !new.is_empty()).then_some((old, new.trim()))
}

pub fn overwrite(call: &Call) -> Overwrite {
    if call.is_agreed { Overwrite::Allow } else { Overwrite::Refuse }
}

pub fn ask_if_taken(error: DiskError) -> Halt {
    match error {
        DiskError::Exists(name) => Halt::Ask(format!("{name} already exists. Overwrite it?")),
        other => other.into(),
    }
}

/// From the current folder, the home folder (`~`), or drive 0.
fn host_path(name: &str, disk: &Disk) -> Option<PathBuf> {
    let from_home =
        Path::new(name).strip_prefix("~").ok().and_then(|it| Some(env::home_dir()?.join(it)));
    from_home.into_iter().chain([name.into(), disk.root().join(name)]).find(|path| path.exists())
}
