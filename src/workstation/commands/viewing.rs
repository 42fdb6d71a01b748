//! Looking into a file without opening it: as text, as records with their fields, or as bytes.

use super::{Call, Halt, Outcome};
use crate::cobol::debug::RecordLayout;
use crate::disk::{DiskError, Place, is_source_name};
use crate::workstation::document::{Contents, Document};
use crate::workstation::markdown::code;
use crate::workstation::view::{Block, Event, Line, Page, counted};
use crate::workstation::{Workstation, byte_map, record_table};

const RECORDS_PREVIEWED: usize = 200;
const RECORDS_TYPED: usize = 100_000;
const BYTES_DUMPED: u64 = 1 << 20;

pub fn type_out(workstation: &mut Workstation, call: &Call) -> Outcome {
    let found = workstation.find_to_view(call.name().unwrap_or_default());
    if let (Err(_), Some((name, record))) = (&found, call.split_at_word("as")) {
        return type_as(workstation, name, record);
    }
    let place = found?;
    let blocks = contents(&place, RECORDS_TYPED, workstation.is_teletype())?;
    workstation.page(place.name(), blocks);
    Ok(())
}

pub fn dump(workstation: &mut Workstation, call: &Call) -> Outcome {
    let whole = workstation.find_to_view(call.name().unwrap_or_default());
    let (place, start) = match (whole, call.split_at_word("from")) {
        (Err(_), Some((name, offset))) => {
            let offset = offset.parse().map_err(|_| "write it as `dump NAME from 4096`")?;
            (workstation.find_to_view(name)?, offset)
        }
        (whole, _) => (whole?, 0),
    };
    let (name, size) = (place.name(), place.size());
    let summary = format!("{name} has {}", counted(size as usize, "byte"));
    if start > size {
        return Err(format!("{summary}, so there is none at {start}").into());
    }
    let bytes = place.read_part(start, BYTES_DUMPED)?;
    let end = start + bytes.len() as u64;
    let mut lines = byte_map::dump(&bytes, start);
    lines.push(match end < size {
        true => format!("{summary}: `dump {name} from {end}` goes on."),
        false => format!("{summary}."),
    });
    workstation.page(format!("Bytes of {name}"), vec![Block::lines(lines)]);
    Ok(())
}

impl Workstation {
    /// The start of a file, for a row of the disk browser.
    pub fn preview(&self, name: &str) -> Vec<Block> {
        let blocks = self.find_to_view(name).and_then(|it| contents(&it, RECORDS_PREVIEWED, false));
        blocks.unwrap_or_else(|why| vec![Block::prose(why.to_string())])
    }
}

fn type_as(workstation: &mut Workstation, name: &str, record: &str) -> Outcome {
    if name.is_empty() || record.is_empty() {
        return Err("write it as `type FILE as RECORD`".into());
    }
    let place = workstation.find_to_view(name)?;
    let layout = layout_of(workstation, record)?;
    let table = layout.read(Box::new(place.clone()), place.name(), RECORDS_TYPED)?;
    workstation.emit(Event::Page(Page {
        title: Line::plain(format!("{} as {record}", place.name())).text,
        blocks: record_table::draw(&table),
        pinned_lines: record_table::HEADING_LINES,
    }));
    Ok(())
}

/// The record is looked for in the current program, and then in the others that are open.
fn layout_of(workstation: &Workstation, record: &str) -> Result<RecordLayout, Halt> {
    let is_program = |it: &&Document| it.contents == Contents::Cobol && !it.editor.is_empty();
    let current = workstation.program();
    let others = workstation.documents.iter().filter(|it| it.id != current.id);
    let programs = [current].into_iter().chain(others);
    let mut layouts = programs
        .filter(is_program)
        .map(|it| RecordLayout::new(&workstation.check_job_for(it)(), record));
    let first =
        layouts.next().ok_or(format!("first `open` the program that declares `{record}`"))?;
    Ok(first.or_else(|refusal| layouts.find_map(Result::ok).ok_or(refusal))?)
}

/// A bare listing leaves out the description of a text file, which can speak for itself.
fn contents(place: &Place, most: usize, is_bare: bool) -> Result<Vec<Block>, DiskError> {
    let preview = place.preview(most)?;
    let records = match is_source_name(place.name()) && !is_bare {
        true => code(&preview.records.join("\n")),
        false => Block::lines(&preview.records),
    };
    let is_plain = is_bare && !preview.records.is_empty() && place.read_text().is_ok();
    let description = (!is_plain).then(|| Block::lines([&preview.description]));
    let rest =
        preview.has_more.then(|| Block::lines(["The file goes on: this is only its start."]));
    Ok(description.into_iter().chain([records]).chain(rest).collect())
}
