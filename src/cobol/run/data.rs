//! The data of a paused program, as a tree of names, pictures and values.

use std::collections::BTreeSet;

use super::{Refusal, Run};
use crate::cobol::analysis::{Access, Area, Base, Condition, ItemId, Place, Symbol};
use crate::cobol::machine::{Executor, shown_value};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{self, ConditionKind, Expression};

/// How many elements of a table are listed among all the data, and when it is asked for by name.
const ELEMENTS_IN_PASSING: usize = 20;
const ELEMENTS_BY_NAME: usize = 1000;

const MOST_ROWS: usize = 20_000;

/// One line of the data tree: an item, a table element or a condition name.
#[derive(Debug)]
pub struct DataRow {
    pub depth: usize,
    pub level: u8,
    /// With its subscripts.
    pub name: String,
    pub picture: String,
    /// Printable.
    pub value: String,
    /// Whether the last statement changed it.
    pub changed: bool,
}

/// What `show` was asked for.
enum Subject {
    /// An item, or every element of it.
    Whole(ItemId),
    Part(Place),
    Truth(Condition),
}

impl Run {
    /// The data of the current program. Long tables are cut short.
    pub fn data(&mut self) -> Vec<DataRow> {
        let program = self.machine.instruction(self.next()).program;
        let mut tree = self.tree(ELEMENTS_IN_PASSING);
        let model = tree.executor.model;
        for &record in
            model[program].records.iter().filter(|&&record| model[record].area != Area::Hidden)
        {
            // A parameter that has not been passed has nothing to show.
            tree.add_whole(record).ok();
        }
        tree.rows
    }

    pub fn show(&mut self, item: &str) -> Result<Vec<DataRow>, Refusal> {
        let subject = self.resolve_reference(item, |names, reference| {
            match names.lookup(&reference.name)? {
                Symbol::Item(item)
                    if reference.subscripts.is_empty() && reference.slice.is_none() =>
                {
                    Some(Subject::Whole(item))
                }
                Symbol::Condition(_) | Symbol::SwitchStatus { .. } => {
                    let kind =
                        ConditionKind::Bare(Expression::Reference(Box::new(reference.clone())));
                    names
                        .condition(&ast::Condition { kind, span: reference.span })
                        .map(Subject::Truth)
                }
                _ => names.place(reference, Access::Read).map(Subject::Part),
            }
        })?;
        let mut tree = self.tree(ELEMENTS_BY_NAME);
        match subject {
            Subject::Whole(item) => tree.add_whole(item)?,
            Subject::Part(place) => {
                let range = tree.executor.locate(&place)?;
                tree.add_place(
                    Place {
                        base: Base::Static,
                        offset: range.start,
                        size: range.len(),
                        subscripts: Vec::new(),
                        variable_table: None,
                        slice: None,
                        ..place
                    },
                    item.into(),
                    0,
                    &[],
                );
            }
            Subject::Truth(condition) => tree.add_truth(item.into(), &condition, 0)?,
        }
        Ok(tree.rows)
    }

    fn tree(&mut self, most_elements: usize) -> Tree<'_> {
        let changed = self.last_changed();
        Tree {
            executor: self.machine.executor(self.next()),
            changed,
            most_elements,
            rows: Vec::new(),
        }
    }
}

struct Tree<'a> {
    executor: Executor<'a>,
    changed: BTreeSet<usize>,
    most_elements: usize,
    rows: Vec<DataRow>,
}

impl Tree<'_> {
    fn add_whole(&mut self, item: ItemId) -> Result<(), Refusal> {
        let model = self.executor.model;
        let address = self.executor.locate(&model.place(item, Span::default()))?.start;
        let tables: Vec<ItemId> =
            model.tables_of(item).into_iter().map(|(table, _)| table).collect();
        self.add_elements(item, address, &tables, 0, &[]);
        Ok(())
    }

    /// The item in each element of `tables`, of which `address` is in the first.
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
        let (count, stride) = (model[table].occurrences(), model[table].size);
        let changes = self
            .changed
            .range(address..address + count * stride)
            .map(|changed| (changed - address) / stride.max(1));
        // An element that has just changed is listed wherever it lies.
        let listed: BTreeSet<usize> =
            (0..count.min(self.most_elements)).chain(changes.take(self.most_elements)).collect();
        for &index in &listed {
            if self.rows.len() < MOST_ROWS {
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
            let (level, name, value) = (
                model[item].level,
                model.item_name(item).into(),
                format!("and {} more", count - listed.len()),
            );
            self.rows.push(DataRow {
                depth,
                level,
                name,
                picture: String::new(),
                value,
                changed: false,
            });
        }
    }

    fn add_place(&mut self, place: Place, name: String, depth: usize, subscripts: &[usize]) {
        let (model, address) = (self.executor.model, place.offset);
        let item = &model[place.item];
        let Ok(bytes) = self.executor.bytes(&place) else { return };
        let (value, is_whole) =
            (shown_value(&place.shape, bytes, self.executor.dialect), place.size == item.size);
        let changed = self.changed.range(address..address + place.size).next().is_some();
        let picture = if is_whole { item.picture.to_string() } else { String::new() };
        self.rows.push(DataRow { depth, level: item.level, name, picture, value, changed });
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
    ) -> Result<(), Refusal> {
        let value = self.executor.holds(condition)?.to_string();
        self.rows.push(DataRow {
            depth,
            level: 88,
            name,
            picture: String::new(),
            value,
            changed: false,
        });
        Ok(())
    }
}

pub(super) fn subscripted(name: &str, subscripts: &[usize]) -> String {
    match subscripts {
        [] => name.into(),
        _ => format!(
            "{name} ({})",
            subscripts.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")
        ),
    }
}
