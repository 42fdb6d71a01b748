//! From the entries of the data division to trees of items.

use std::sync::Arc;

use super::{Analyzer, Area, ConditionName, DeclarationId, Item, ItemId, Symbol, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{self, Entry, Name, SignClause, Usage};

/// What the items of a section, or of an FD, have in common.
#[derive(Clone, Copy)]
pub struct Section {
    pub area: Area,
    /// The file or report whose name may qualify them.
    pub owner: Option<DeclarationId>,
    pub is_global: bool,
}

impl Section {
    pub fn of(area: Area) -> Self {
        Self { area, owner: None, is_global: false }
    }
}

/// An item whose entry has been read, with what it hands down to the items in it.
#[derive(Clone, Copy)]
pub(super) struct Open<'t> {
    pub id: ItemId,
    pub entry: &'t Entry,
    pub usage: Option<Usage>,
    pub sign: Option<SignClause>,
    /// Its own name, or else the nearest above it.
    pub owner: Option<DeclarationId>,
    pub is_global: bool,
}

/// The entries with clauses that name other items, and so wait until all are laid out.
pub type Unfinished<'t> = Vec<(ItemId, &'t Entry)>;

impl Analyzer<'_> {
    pub(super) fn declare_data(&mut self, tree: &ast::Program) {
        let mut unfinished = Vec::new();
        let files = self.declare_files(tree, &mut unfinished);
        let data = &tree.data;
        for (area, entries) in [
            (Area::Working, &data.working_storage),
            (Area::Local, &data.local_storage),
            (Area::Linkage, &data.linkage),
        ] {
            let records = self.declare_records(entries, Section::of(area), &mut unfinished);
            self.allocate_records(&records);
        }
        self.finish_entries(unfinished);
        self.current().return_code = self.register("RETURN-CODE", tree.name.span);
        files.into_iter().for_each(|file| self.finish_file(file));
        self.declare_reports(tree);
        self.declare_screens(tree);
    }

    pub fn finish_entries(&mut self, unfinished: Unfinished) {
        for (id, entry) in unfinished {
            let finished = match (&entry.renames, &entry.occurs) {
                (Some(renames), _) => self.finish_renaming(id, renames),
                (_, Some(occurs)) => self.finish_table(id, occurs),
                _ => Some(()),
            };
            self.model[id].is_damaged |= finished.is_none();
        }
    }

    /// Declares the items of some entries, and gives their records, each laid out from offset 0.
    pub fn declare_records<'t>(
        &mut self,
        entries: &'t [Entry],
        section: Section,
        unfinished: &mut Unfinished<'t>,
    ) -> Vec<ItemId> {
        let (mut records, mut open) = (Vec::<Open>::new(), Vec::<Open>::new());
        for entry in entries {
            match entry.level {
                78 => {
                    if measures_an_item(entry) {
                        self.close(&mut open, 0);
                    }
                    self.declare_constant(entry);
                }
                88 => self.declare_condition(entry, open.last()),
                66 => {
                    self.close(&mut open, 0);
                    let Some(&record) = records.last() else {
                        self.misplaced(
                            entry,
                            "a level 66 entry comes after the record whose items it renames",
                        );
                        continue;
                    };
                    let renaming = self.add_item(entry, section, Some(record));
                    unfinished.push((renaming.id, entry));
                    open.push(renaming);
                }
                level => {
                    let depth = open
                        .iter()
                        .take_while(|outer| outer.entry.level < level && level != 77)
                        .count();
                    self.close(&mut open, depth);
                    let item = self.add_item(entry, section, open.last().copied());
                    let siblings = match open.last() {
                        Some(parent) => &self.model[parent.id].children,
                        None => &self.model[self.program].records,
                    };
                    let redefined =
                        entry.redefines.as_ref().map(|name| (name, self.redefined(name, siblings)));
                    self.place_item(item, open.last(), redefined);
                    if open.is_empty() {
                        self.check_record_level(entry, records.last());
                        records.push(item);
                    }
                    unfinished.extend(entry.occurs.is_some().then_some((item.id, entry)));
                    open.push(item);
                }
            }
        }
        self.close(&mut open, 0);
        records.iter().map(|record| record.id).collect()
    }

    /// Describes the items deeper than `depth`, now that it is known which are groups.
    fn close(&mut self, open: &mut Vec<Open>, depth: usize) {
        while open.len() > depth
            && let Some(item) = open.pop()
        {
            if item.entry.level == 66 {
                continue;
            }
            self.model[item.id].is_damaged |= self.describe(item).is_none();
            if open.is_empty() {
                self.lay_out(item.id, 0);
            }
        }
    }

    fn add_item<'t>(
        &mut self,
        entry: &'t Entry,
        section: Section,
        parent: Option<Open>,
    ) -> Open<'t> {
        let id = ItemId::new(self.model.items.len());
        let owner = parent.map_or(section.owner, |parent| parent.owner);
        let is_global =
            entry.is_global || parent.map_or(section.is_global, |parent| parent.is_global);
        let declaration =
            entry.name.as_ref().map(|name| self.declare(name, owner, is_global, Symbol::Item(id)));
        let area = match parent {
            Some(parent) => self.model[parent.id].area,
            None if entry.is_external && section.area == Area::Working => Area::External,
            None => section.area,
        };
        let parent_id = parent.map(|parent| parent.id);
        self.model.items.push(Item {
            declaration,
            level: entry.level,
            span: entry.span,
            area,
            parent: parent_id,
            ..Item::default()
        });
        let usage = entry.usage.or(parent.and_then(|parent| parent.usage));
        let sign = entry.sign.or(parent.and_then(|parent| parent.sign));
        Open { id, entry, usage, sign, owner: declaration.or(owner), is_global }
    }

    /// Among the items just before, the one with this name.
    fn redefined(&self, name: &Name, siblings: &[ItemId]) -> Option<ItemId> {
        let namesakes = self.model[self.program].names.get(&name.text).iter().rev();
        let items = namesakes.filter_map(|&id| match self.model[id].symbol {
            Symbol::Item(item) => Some(item),
            _ => None,
        });
        let first = *siblings.first()?;
        items.take_while(|&item| item >= first).find(|item| siblings.binary_search(item).is_ok())
    }

    fn place_item(
        &mut self,
        item: Open,
        parent: Option<&Open>,
        redefined: Option<(&Name, Option<ItemId>)>,
    ) {
        match parent {
            Some(parent) => self.model[parent.id].children.push(item.id),
            None => self.current().records.push(item.id),
        }
        match redefined {
            Some((name, Some(redefined)))
                if self.model[redefined].area == self.model[item.id].area
                    || self.model[redefined].area == Area::External =>
            {
                self.model.uses.extend(self.model[redefined].declaration.map(|id| (name.span, id)));
                self.model[item.id].redefines = self.model[redefined].redefines.or(Some(redefined));
            }
            Some((name, _)) if self.item(&name.clone().into()).is_some() => {
                let message = format!(
                    "`{}` is not an item just before this one, at the same level",
                    self.spelling(name.span)
                );
                let help = "An entry with `REDEFINES` comes straight after the item that it redefines, with the same level number.";
                self.diagnostics
                    .push(Diagnostic::error(codes::BAD_REDEFINES, name.span, message).help(help));
            }
            _ => {}
        }
    }

    fn check_record_level(&mut self, entry: &Entry, previous: Option<&Open>) {
        // A run of such entries is one mistake, and one after a faulty entry is none.
        let is_first = previous.is_none_or(|previous| matches!(previous.entry.level, 1 | 77));
        if !matches!(entry.level, 1 | 77) && is_first && self.current().damaged_names.is_empty() {
            self.misplaced(
                entry,
                "this entry is in no record: there is no level 01 entry above it",
            );
        }
    }

    fn misplaced(&mut self, entry: &Entry, message: &str) {
        let help = "A record starts with level 01. Its parts have levels 02 to 49, and levels 66 and 88 follow what they describe.";
        self.diagnostics.push(Diagnostic::error(codes::BAD_LEVEL, entry.span, message).help(help));
        self.current().damaged_names.extend(entry.name.iter().map(|name| name.text.clone()));
    }

    fn declare_constant(&mut self, entry: &Entry) {
        let Some(name) = &entry.name else { return };
        let value = self.required_values(entry).and_then(|values| self.constant(&values[0].first));
        match value {
            Some(value) => drop(self.declare(name, None, entry.is_global, Symbol::Constant(value))),
            None => drop(self.current().damaged_names.insert(name.text.clone())),
        }
    }

    fn declare_condition(&mut self, entry: &Entry, item: Option<&Open>) {
        let Some(item) = item else {
            return self
                .misplaced(entry, "a level 88 entry comes straight after the item that it tests");
        };
        let Some(name) = &entry.name else { return };
        let mut values = Vec::new();
        for range in self.required_values(entry).unwrap_or_default() {
            let last = range.last.as_ref().and_then(|last| self.constant(last));
            values.extend(self.constant(&range.first).map(|first| (first, last)));
        }
        let false_value = entry.false_value.as_ref().and_then(|value| self.constant(value));
        let condition =
            Symbol::Condition(Arc::new(ConditionName { item: item.id, values, false_value }));
        let id = self.declare(name, item.owner, item.is_global, condition);
        self.model[item.id].conditions.push(id);
    }

    fn required_values<'t>(&mut self, entry: &'t Entry) -> Option<&'t [ast::ValueRange]> {
        if entry.values.is_empty() {
            let message = format!("a level {} entry needs a `VALUE` clause", entry.level);
            return self.report(
                Diagnostic::error(codes::BAD_VALUE, entry.span, message)
                    .help("Add `VALUE` and a literal before its period."),
            );
        }
        Some(&entry.values)
    }
}

/// Whether a constant is worked out from a length, for which the record before must be complete.
fn measures_an_item(entry: &Entry) -> bool {
    fn measures(expression: &ast::Expression) -> bool {
        match expression {
            ast::Expression::LengthOf(_) | ast::Expression::Function(_) => true,
            ast::Expression::Chain(first, rest) => {
                measures(first) || rest.iter().any(|(_, operand)| measures(operand))
            }
            _ => false,
        }
    }
    entry.values.iter().any(|value| measures(&value.first))
}
