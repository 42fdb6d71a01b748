//! A record's byte map: where each of its items lies, and what it holds if a run is paused.

use super::error::DebugError;
use super::inspector::Inspector;
use crate::cobol::analysis::{ItemId, Model, Symbol};
use crate::cobol::check::Checked;
use crate::cobol::diagnostic::nearest;
use crate::cobol::span::{Sources, Span};
use crate::cobol::syntax;

/// One item of a record's byte map.
#[derive(Debug)]
pub struct ByteMapRow {
    pub depth: usize,
    pub level: u8,
    pub name: String,
    pub picture: String,
    /// The number of bytes before it in the record.
    pub offset: usize,
    /// The length of one occurrence.
    pub length: usize,
    pub occurs: Option<usize>,
    pub redefines: Option<String>,
}

pub struct ByteMap {
    pub rows: Vec<ByteMapRow>,
    /// The record's storage, when a run is paused.
    pub bytes: Option<Vec<u8>>,
}

impl ByteMap {
    /// The map of a record or group of a program that is not running.
    pub fn new(checked: &Checked, record: &str) -> Result<Self, DebugError> {
        let model = &checked.model;
        Ok(Self { rows: rows_of(model, find_record(model, record)?), bytes: None })
    }

    pub(super) fn with_bytes(inspector: &mut Inspector, record: &str) -> Result<Self, DebugError> {
        let item = inspector.resolve_reference(record, |names, reference| {
            let symbol = names.lookup(&reference.name)?;
            record_meant(names.model, &symbol)
                .or_else(|| names.wrong_kind(reference.span, &symbol, "a record"))
        })?;
        let executor = inspector.executor();
        let rows = rows_of(executor.model, item);
        // A table or a longer redefinition reaches beyond the item itself.
        let ends = rows.iter().map(|row| row.offset + row.length * row.occurs.unwrap_or(1));
        let mut whole = executor.model.place(item, Span::default());
        whole.size = ends.max().unwrap_or_default();
        Ok(Self { rows, bytes: executor.bytes(&whole).ok().map(<[u8]>::to_vec) })
    }
}

/// The first item or file of that name in any program. The programs may have errors.
pub(super) fn find_record(model: &Model, record: &str) -> Result<ItemId, DebugError> {
    let name = syntax::parse_reference(&mut Sources::default(), record)?.name;
    let mut declared =
        model.programs.iter().flat_map(|program| model.matching(&program.names, &name));
    declared.find_map(|id| record_meant(model, &model[id].symbol)).ok_or_else(|| {
        let names = model.declarations.iter().map(|declaration| declaration.spelling.as_str());
        let advice = nearest(record, names).map(|meant| format!(". Did you mean `{meant}`?"));
        DebugError(format!("no record or item is called `{record}`{}", advice.unwrap_or_default()))
    })
}

/// The name of a file stands for its first record.
fn record_meant(model: &Model, symbol: &Symbol) -> Option<ItemId> {
    match symbol {
        Symbol::Item(item) => Some(*item),
        Symbol::File(file) => model[*file].records.first().copied(),
        _ => None,
    }
}

/// The item, and after it those that redefine it.
fn rows_of(model: &Model, item: ItemId) -> Vec<ByteMapRow> {
    let overlays = (0..model.items.len())
        .map(ItemId::new)
        .filter(|&other| model[other].redefines == Some(item));
    let mut rows = Vec::new();
    std::iter::once(item)
        .chain(overlays)
        .for_each(|each| add_rows(model, each, model[item].offset, 0, &mut rows));
    rows
}

fn add_rows(model: &Model, id: ItemId, start: usize, depth: usize, rows: &mut Vec<ByteMapRow>) {
    let item = &model[id];
    rows.push(ByteMapRow {
        depth,
        level: item.level,
        name: model.item_name(id).into(),
        picture: item.picture.to_string(),
        offset: item.offset.saturating_sub(start),
        length: item.size,
        occurs: item.table.as_ref().map(|table| table.most),
        redefines: item.redefines.map(|redefined| model.item_name(redefined).into()),
    });
    item.children.iter().for_each(|&child| add_rows(model, child, start, depth + 1, rows));
}
