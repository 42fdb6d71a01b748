//! Looking into a file without opening it: as text, as records with their fields, or as bytes.

use super::invocation::{CommandResult, Invocation};
use crate::cobol::debug::RecordLayout;
use crate::workstation::documents::{Document, TextKind};
use crate::workstation::outbox::{Outbox, UiEvent};
use crate::workstation::pages::{FileView, byte_map, record_table};
use crate::workstation::view::{Block, Page, counted};
use crate::workstation::workspace::Workspace;

/// The most that `type` and `dump` show at once.
const RECORDS_TYPED: usize = 100_000;
const BYTES_DUMPED: u64 = 1 << 20;

pub fn type_out(workspace: &Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    // A file whose own name has ` as ` in it wins.
    let found = workspace.find_to_view(call.name().unwrap_or_default());
    if let (Err(_), Some((name, record))) = (&found, call.split_at_word("as")) {
        return type_as(workspace, outbox, name, record);
    }
    outbox.emit(UiEvent::File(FileView::read(found?, RECORDS_TYPED)?));
    Ok(())
}

pub fn dump(workspace: &Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let whole = workspace.find_to_view(call.name().unwrap_or_default());
    let (location, start) = match (whole, call.split_at_word("from")) {
        (Err(_), Some((name, offset))) => {
            let offset = offset.parse().map_err(|_| "write it as `dump NAME from 4096`")?;
            (workspace.find_to_view(name)?, offset)
        }
        (whole, _) => (whole?, 0),
    };
    let name = location.name();
    let size = location.size();
    let summary = format!("{name} has {}", counted(size as usize, "byte"));
    if start > size {
        return Err(format!("{summary}, so there is none at {start}").into());
    }
    let bytes = location.read_part(start, BYTES_DUMPED)?;
    let end = start + bytes.len() as u64;
    let mut lines = byte_map::dump(&bytes, start);
    lines.push(match end < size {
        true => format!("{summary}: `dump {name} from {end}` goes on."),
        false => format!("{summary}."),
    });
    outbox.page(format!("Bytes of {name}"), vec![Block::lines(lines)]);
    Ok(())
}

fn type_as(workspace: &Workspace, outbox: &mut Outbox, name: &str, record: &str) -> CommandResult {
    if name.is_empty() || record.is_empty() {
        return Err("write it as `type FILE as RECORD`".into());
    }
    let location = workspace.find_to_view(name)?;
    let layout = layout_of(workspace, record)?;
    let table = layout.read(Box::new(location.clone()), location.name(), RECORDS_TYPED)?;
    let page = Page::new(format!("{} as {record}", location.name()), record_table::draw(&table));
    outbox.emit(UiEvent::Page(Page { pinned_lines: record_table::HEADING_LINES, ..page }));
    Ok(())
}

/// The record is looked for in the current program, and then in the others that are open.
fn layout_of(workspace: &Workspace, record: &str) -> CommandResult<RecordLayout> {
    let is_program = |it: &&Document| it.kind == TextKind::Cobol && !it.editor.is_empty();
    let current = workspace.documents.program();
    let others = workspace.documents.iter().filter(|it| it.id != current.id);
    let programs = [current].into_iter().chain(others);
    let mut layouts = programs
        .filter(is_program)
        .map(|it| RecordLayout::new(&workspace.check_document(it), record));
    let first =
        layouts.next().ok_or(format!("first `open` the program that declares `{record}`"))?;
    Ok(first.or_else(|refusal| layouts.find_map(Result::ok).ok_or(refusal))?)
}
