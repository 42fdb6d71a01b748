//! The data of a paused program, as a tree of names, pictures and values.

use std::collections::BTreeSet;

use super::error::DebugError;
use super::inspector::Inspector;
use crate::cobol::analysis::{AccessKind, Area, Base, Condition, ItemId, Place, Symbol};
use crate::cobol::machine::{Executor, format_value};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{self, ConditionKind, Expression};

/// How many elements of a table are listed among all the data.
const MAX_ELEMENTS_IN_ALL_DATA: usize = 20;

/// How many elements of a table are listed when it is asked for by name.
const MAX_ELEMENTS_BY_NAME: usize = 1000;

/// Nested tables multiply, so the whole tree has a limit too.
const MAX_ROWS: usize = 20_000;

const CONDITION_LEVEL: u8 = 88;

/// One line of the data tree: an item, a table element or a condition name.
#[derive(Debug)]
pub struct DataRow {
    pub depth: usize,
    pub level: u8,
    /// With its subscripts.
    pub name: String,
    pub picture: String,
    /// It holds no control characters.
    pub value: String,
    /// Whether the last statement changed it.
    pub changed: bool,
}

/// What `show` was asked for.
enum ShowRequest {
    /// An item, or every element of it.
    Whole(ItemId),
    /// An element or a reference modification.
    Part(Place),
    Truth(Condition),
}

/// The data of the current program. `changed` holds the addresses to mark.
pub fn all_rows(inspector: &mut Inspector, changed: BTreeSet<usize>) -> Vec<DataRow> {
    let program = inspector.program();
    let mut tree = DataTree::new(inspector.executor(), changed, MAX_ELEMENTS_IN_ALL_DATA);
    let model = tree.executor.model;
    for &record in
        model[program].records.iter().filter(|&&record| model[record].area != Area::Hidden)
    {
        // A parameter that has not been passed has nothing to show.
        tree.add_whole(record).ok();
    }
    tree.rows
}

/// The item or condition name that the user has typed. `changed` holds the addresses to mark.
pub fn item_rows(
    inspector: &mut Inspector,
    item: &str,
    changed: BTreeSet<usize>,
) -> Result<Vec<DataRow>, DebugError> {
    let request = inspector.resolve_reference(item, |names, reference| {
        match names.lookup(&reference.name)? {
            Symbol::Item(item) if reference.subscripts.is_empty() && reference.slice.is_none() => {
                Some(ShowRequest::Whole(item))
            }
            Symbol::Condition(_) | Symbol::SwitchStatus { .. } => {
                let kind = ConditionKind::Bare(Expression::Reference(Box::new(reference.clone())));
                names
                    .condition(&ast::Condition { kind, span: reference.span })
                    .map(ShowRequest::Truth)
            }
            // Analysis reports any name that is not data.
            _ => names.place(reference, AccessKind::Read).map(ShowRequest::Part),
        }
    })?;
    let mut tree = DataTree::new(inspector.executor(), changed, MAX_ELEMENTS_BY_NAME);
    match request {
        ShowRequest::Whole(item) => tree.add_whole(item)?,
        ShowRequest::Part(place) => {
            let range = tree.executor.locate(&place)?;
            let located = Place {
                base: Base::Static,
                offset: range.start,
                size: range.len(),
                subscripts: Vec::new(),
                variable_table: None,
                slice: None,
                ..place
            };
            tree.add_place(located, item.into(), 0, &[]);
        }
        ShowRequest::Truth(condition) => tree.add_truth(item.into(), &condition, 0)?,
    }
    Ok(tree.rows)
}

/// Collects the rows of a tree, depth first.
struct DataTree<'a> {
    executor: Executor<'a>,
    changed: BTreeSet<usize>,
    max_elements: usize,
    rows: Vec<DataRow>,
}

impl<'a> DataTree<'a> {
    fn new(executor: Executor<'a>, changed: BTreeSet<usize>, max_elements: usize) -> Self {
        Self { executor, changed, max_elements, rows: Vec::new() }
    }

    fn add_whole(&mut self, item: ItemId) -> Result<(), DebugError> {
        let model = self.executor.model;
        let address = self.executor.locate(&model.place(item, Span::default()))?.start;
        let tables = model.enclosing_tables(item);
        self.add_elements(item, address, &tables, 0, &[]);
        Ok(())
    }

    /// Adds the item once for each element of `tables`, which are listed outermost first. `address`
    /// is that of its first occurrence.
    fn add_elements(
        &mut self,
        item: ItemId,
        address: usize,
        tables: &[ItemId],
        depth: usize,
        subscripts: &[usize],
    ) {
        let model = self.executor.model;
        let Some((&table, inner)) = tables.split_first() else {
            let place =
                Place { base: Base::Static, offset: address, ..model.place(item, Span::default()) };
            return self.add_place(
                place,
                subscripted(model.item_name(item), subscripts),
                depth,
                subscripts,
            );
        };
        let count = model[table].occurrences();
        let stride = model[table].size;
        let changes = self
            .changed
            .range(address..address + count * stride)
            .map(|changed| (changed - address) / stride.max(1));
        // An element that has just changed is listed wherever it lies.
        let listed: BTreeSet<usize> =
            (0..count.min(self.max_elements)).chain(changes.take(self.max_elements)).collect();
        for &index in &listed {
            if self.rows.len() < MAX_ROWS {
                self.add_elements(
                    item,
                    address + index * stride,
                    inner,
                    depth,
                    &[subscripts, &[index + 1]].concat(),
                );
            }
        }
        if listed.len() < count {
            self.rows.push(DataRow {
                depth,
                level: model[item].level,
                name: model.item_name(item).into(),
                picture: String::new(),
                value: format!("and {} more", count - listed.len()),
                changed: false,
            });
        }
    }

    /// Adds an item whose `place` is a plain address, then its condition names and its children.
    fn add_place(&mut self, place: Place, name: String, depth: usize, subscripts: &[usize]) {
        let model = self.executor.model;
        let address = place.offset;
        let item = &model[place.item];
        let Ok(bytes) = self.executor.bytes(&place) else { return };
        let value = format_value(&place.shape, bytes, self.executor.dialect);
        let is_whole = place.size == item.size;
        let changed = self.changed.range(address..address + place.size).next().is_some();
        let picture = if is_whole { item.picture.to_string() } else { String::new() };
        self.rows.push(DataRow { depth, level: item.level, name, picture, value, changed });
        // A reference modification has no condition names or children.
        if !is_whole && place.shape != item.shape {
            return;
        }
        for &declaration in &item.conditions {
            if let Symbol::Condition(condition) = &model[declaration].symbol {
                let name = subscripted(&model[declaration].spelling, subscripts);
                self.add_truth(name, &condition.test(&place.clone().into()), depth + 1).ok();
            }
        }
        for &child in &item.children {
            let table = model[child].table.as_ref().map(|_| child);
            self.add_elements(
                child,
                address + model[child].offset - item.offset,
                table.as_slice(),
                depth + 1,
                subscripts,
            );
        }
    }

    fn add_truth(
        &mut self,
        name: String,
        condition: &Condition,
        depth: usize,
    ) -> Result<(), DebugError> {
        let value = self.executor.holds(condition)?.to_string();
        self.rows.push(DataRow {
            depth,
            level: CONDITION_LEVEL,
            name,
            picture: String::new(),
            value,
            changed: false,
        });
        Ok(())
    }
}

/// A name as COBOL writes it with subscripts, such as `cell (2, 3)`.
pub fn subscripted(name: &str, subscripts: &[usize]) -> String {
    match subscripts {
        [] => name.into(),
        _ => format!(
            "{name} ({})",
            subscripts.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")
        ),
    }
}
