//! A record's byte map.

use super::{Refusal, Run};
use crate::cobol::analysis::{ItemId, Model, Symbol};
use crate::cobol::check::Checked;
use crate::cobol::diagnostic::nearest;
use crate::cobol::span::{Sources, Span};
use crate::cobol::syntax;

/// One item of a record's byte map.
#[derive(Debug)]
pub struct LayoutRow {
    pub depth: usize,
    pub level: u8,
    pub name: String,
    pub picture: String,
    /// From the start of the record, from 0.
    pub offset: usize,
    /// Of one occurrence.
    pub length: usize,
    pub occurs: Option<usize>,
    pub redefines: Option<String>,
}

pub struct Layout {
    pub rows: Vec<LayoutRow>,
    /// The record's storage, when a run is paused.
    pub bytes: Option<Vec<u8>>,
}

impl Checked {
    pub fn layout(&self, record: &str) -> Result<Layout, Refusal> {
        Ok(Layout { rows: rows_of(&self.model, self.record_called(record)?), bytes: None })
    }

    pub(super) fn record_called(&self, record: &str) -> Result<ItemId, Refusal> {
        let model = &self.model;
        let name = syntax::parse_reference(&mut Sources::default(), record)?.name;
        let declared =
            model.programs.iter().flat_map(|program| model.matching(&program.names, &name));
        match declared.filter_map(|id| record_meant(model, &model[id].symbol)).next() {
            Some(item) => Ok(item),
            None => {
                let meant = nearest(
                    record,
                    model.declarations.iter().map(|declaration| declaration.spelling.as_str()),
                );
                let advice =
                    meant.map(|meant| format!(". Did you mean `{meant}`?")).unwrap_or_default();
                Err(Refusal(format!("no record or item is called `{record}`{advice}")))
            }
        }
    }
}

impl Run {
    pub fn layout(&mut self, record: &str) -> Result<Layout, Refusal> {
        let item = self.resolve_reference(record, |names, reference| {
            let symbol = names.lookup(&reference.name)?;
            record_meant(names.model, &symbol)
                .or_else(|| names.wrong_kind(reference.span, &symbol, "a record"))
        })?;
        let executor = self.machine.executor(self.next());
        let rows = rows_of(executor.model, item);
        let mut whole = executor.model.place(item, Span::default());
        whole.size = rows
            .iter()
            .map(|row| row.offset + row.length * row.occurs.unwrap_or(1))
            .max()
            .unwrap_or_default();
        Ok(Layout { rows, bytes: executor.bytes(&whole).ok().map(<[u8]>::to_vec) })
    }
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
fn rows_of(model: &Model, item: ItemId) -> Vec<LayoutRow> {
    let overlays = (0..model.items.len())
        .map(ItemId::new)
        .filter(|&other| model[other].redefines == Some(item));
    let mut rows = Vec::new();
    std::iter::once(item)
        .chain(overlays)
        .for_each(|each| add_rows(model, each, model[item].offset, 0, &mut rows));
    rows
}

fn add_rows(model: &Model, id: ItemId, start: usize, depth: usize, rows: &mut Vec<LayoutRow>) {
    let item = &model[id];
    rows.push(LayoutRow {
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
