//! Builds trees of items from the flat list of entries in a section of the data division.
//!
//! A stack holds the items that later entries may still be parts of. An entry closes those whose
//! level is not lower than its own. Only then is it known whether an item is a group, so that is
//! when it is described, and a record is laid out when it is closed. Clauses that name other items,
//! which may be declared further on, are finished after the whole division.

use std::sync::Arc;

use super::names::Scope;
use super::{Analyzer, Area, ConditionName, Item, ItemId, Mention, Symbol, ValueRange, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{self, DataEntry, Name, SignClause, Usage, level};

/// What the items of a section, or of an FD, have in common.
#[derive(Clone, Copy)]
pub(super) struct DataSection {
    pub area: Area,
    /// Its owner is the file or report whose name may qualify them.
    pub scope: Scope,
}

/// An item whose entry has been read, with what it hands down to the items in it.
#[derive(Clone, Copy)]
pub(super) struct OpenItem<'t> {
    pub id: ItemId,
    pub entry: &'t DataEntry,
    pub usage: Option<Usage>,
    pub sign: Option<SignClause>,
    /// For its parts, indexes and condition names.
    pub scope: Scope,
}

/// An entry with a clause that names other items, and so waits until all are laid out.
pub(super) struct UnfinishedEntry<'t> {
    id: ItemId,
    entry: &'t DataEntry,
}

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
            let records = self.declare_records(
                entries,
                DataSection { area, scope: Scope::LOCAL },
                &mut unfinished,
            );
            self.allocate_records(&records);
        }
        self.finish_entries(unfinished);
        self.current_program().return_code = self.register("RETURN-CODE", tree.name.span);
        files.into_iter().for_each(|file| self.finish_file(file));
        self.declare_reports(tree);
        self.declare_screens(tree);
    }

    fn finish_entries(&mut self, unfinished: Vec<UnfinishedEntry>) {
        for UnfinishedEntry { id, entry } in unfinished {
            let finished = match (&entry.renames, &entry.occurs) {
                (Some(renames), _) => self.finish_renaming(id, renames),
                (_, Some(occurs)) => self.finish_table(id, occurs),
                (None, None) => Some(()),
            };
            self.model[id].is_damaged |= finished.is_none();
        }
    }

    /// Declares the items of some entries, and gives their records, each laid out from offset 0.
    pub(super) fn declare_records<'t>(
        &mut self,
        entries: &'t [DataEntry],
        section: DataSection,
        unfinished: &mut Vec<UnfinishedEntry<'t>>,
    ) -> Vec<ItemId> {
        let mut records = Vec::<OpenItem>::new();
        let mut open = Vec::<OpenItem>::new();
        for entry in entries {
            match entry.level {
                level::CONSTANT => {
                    if measures_an_item(entry) {
                        self.close_items(&mut open, 0);
                    }
                    self.declare_constant(entry);
                }
                level::CONDITION => self.declare_condition(entry, open.last()),
                level::RENAMES => {
                    self.close_items(&mut open, 0);
                    let Some(&record) = records.last() else {
                        self.misplaced_entry(
                            entry,
                            "a level 66 entry comes after the record whose items it renames",
                        );
                        continue;
                    };
                    let renaming = self.add_item(entry, section, Some(record));
                    unfinished.push(UnfinishedEntry { id: renaming.id, entry });
                    open.push(renaming);
                }
                number => {
                    let is_part_of = |outer: &&OpenItem| {
                        outer.entry.level < number && number != level::INDEPENDENT
                    };
                    let depth = open.iter().take_while(is_part_of).count();
                    self.close_items(&mut open, depth);
                    let item = self.add_item(entry, section, open.last().copied());
                    if let Some(name) = &entry.redefines {
                        self.resolve_redefines(item.id, name);
                    }
                    match open.last() {
                        Some(parent) => self.model[parent.id].children.push(item.id),
                        None => self.current_program().records.push(item.id),
                    }
                    if open.is_empty() {
                        self.check_record_level(entry, records.last());
                        records.push(item);
                    }
                    if entry.occurs.is_some() {
                        unfinished.push(UnfinishedEntry { id: item.id, entry });
                    }
                    open.push(item);
                }
            }
        }
        self.close_items(&mut open, 0);
        records.iter().map(|record| record.id).collect()
    }

    /// Describes the items deeper than `depth`, now that it is known which are groups.
    fn close_items(&mut self, open: &mut Vec<OpenItem>, depth: usize) {
        while open.len() > depth
            && let Some(item) = open.pop()
        {
            if item.entry.level == level::RENAMES {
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
        entry: &'t DataEntry,
        section: DataSection,
        parent: Option<OpenItem>,
    ) -> OpenItem<'t> {
        let id = ItemId::new(self.model.items.len());
        let mut scope = parent.map_or(section.scope, |parent| parent.scope);
        scope.is_global |= entry.is_global;
        let declaration =
            entry.name.as_ref().map(|name| self.declare(name, scope, Symbol::Item(id)));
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
        OpenItem { id, entry, usage, sign, scope: scope.within(declaration) }
    }

    /// The item of this name that comes before `id`, in the same group or as another record.
    fn earlier_sibling(&self, id: ItemId, name: &Name) -> Option<ItemId> {
        let siblings = match self.model[id].parent {
            Some(parent) => &self.model[parent].children,
            None => &self.model[self.program].records,
        };
        let namesakes = self.model[self.program].names.get(&name.text).iter().rev();
        let items = namesakes.filter_map(|&id| match self.model[id].symbol {
            Symbol::Item(item) => Some(item),
            _ => None,
        });
        let first = *siblings.first()?;
        items.take_while(|&item| item >= first).find(|item| siblings.binary_search(item).is_ok())
    }

    fn resolve_redefines(&mut self, id: ItemId, name: &Name) {
        match self.earlier_sibling(id, name) {
            Some(redefined)
                if self.model[redefined].area == self.model[id].area
                    || self.model[redefined].area == Area::External =>
            {
                if let Some(declaration) = self.model[redefined].declaration {
                    self.model.uses.push(Mention { span: name.span, declaration });
                }
                self.model[id].redefines = self.model[redefined].redefines.or(Some(redefined));
            }
            // Looking the name up reports it if nothing has it.
            _ if self.item(&name.clone().into()).is_some() => {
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

    fn check_record_level(&mut self, entry: &DataEntry, previous: Option<&OpenItem>) {
        // A run of such entries is one mistake, and one after a faulty entry is none.
        let is_first = previous.is_none_or(|previous| starts_record(previous.entry));
        if !starts_record(entry) && is_first && self.current_program().damaged_names.is_empty() {
            self.misplaced_entry(
                entry,
                "this entry is in no record: there is no level 01 entry above it",
            );
        }
    }

    fn misplaced_entry(&mut self, entry: &DataEntry, message: &str) {
        let help = "A record starts with level 01. Its parts have levels 02 to 49, and levels 66 and 88 follow what they describe.";
        self.diagnostics.push(Diagnostic::error(codes::BAD_LEVEL, entry.span, message).help(help));
        self.current_program()
            .damaged_names
            .extend(entry.name.iter().map(|name| name.text.clone()));
    }

    fn declare_constant(&mut self, entry: &DataEntry) {
        let Some(name) = &entry.name else { return };
        let value = self.required_values(entry).and_then(|values| self.constant(&values[0].first));
        match value {
            Some(value) => {
                let scope = Scope { owner: None, is_global: entry.is_global };
                self.declare(name, scope, Symbol::Constant(value));
            }
            None => {
                self.current_program().damaged_names.insert(name.text.clone());
            }
        }
    }

    fn declare_condition(&mut self, entry: &DataEntry, item: Option<&OpenItem>) {
        let Some(item) = item else {
            return self.misplaced_entry(
                entry,
                "a level 88 entry comes straight after the item that it tests",
            );
        };
        let Some(name) = &entry.name else { return };
        let mut values = Vec::new();
        for range in self.required_values(entry).unwrap_or_default() {
            let last = range.last.as_ref().and_then(|last| self.constant(last));
            values.extend(self.constant(&range.first).map(|first| ValueRange { first, last }));
        }
        let false_value = entry.false_value.as_ref().and_then(|value| self.constant(value));
        let condition =
            Symbol::Condition(Arc::new(ConditionName { item: item.id, values, false_value }));
        let id = self.declare(name, item.scope, condition);
        self.model[item.id].conditions.push(id);
    }

    fn required_values<'t>(&mut self, entry: &'t DataEntry) -> Option<&'t [ast::ValueRange]> {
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

fn starts_record(entry: &DataEntry) -> bool {
    matches!(entry.level, 1 | level::INDEPENDENT)
}

/// Whether a constant is worked out from a length, for which the record before must be complete.
fn measures_an_item(entry: &DataEntry) -> bool {
    fn measures(expression: &ast::Expression) -> bool {
        match expression {
            ast::Expression::LengthOf(_) | ast::Expression::Function(_) => true,
            ast::Expression::Chain(first, rest) => {
                measures(first) || rest.iter().any(|link| measures(&link.operand))
            }
            _ => false,
        }
    }
    entry.values.iter().any(|value| measures(&value.first))
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;

    #[test]
    fn level_numbers_need_not_be_consecutive() {
        let model = data("01 r. 07 g. 30 a pic x. 07 b pic x.").model();
        assert_eq!(model.named("r").children.len(), 2);
        assert_eq!(model.named("g").children.len(), 1);
    }

    #[test]
    fn level_77_ends_the_record_before_it() {
        assert_eq!(data("01 r. 05 a pic x. 77 b pic x.").model().named("b").parent, None);
    }

    #[test]
    fn a_run_of_entries_with_no_record_is_one_error() {
        data("05 a pic x. 05 b pic x.").refused(codes::BAD_LEVEL, "05 a");
    }

    #[test]
    fn levels_66_and_88_need_an_item_before_them() {
        data("88 c value 1.").refused(codes::BAD_LEVEL, "88 c");
        data("66 c renames a.").refused(codes::BAD_LEVEL, "66 c");
    }

    #[test]
    fn a_condition_name_needs_a_value() {
        data("01 a pic x. 88 c.").refused(codes::BAD_VALUE, "88 c");
    }

    #[test]
    fn a_redefinition_of_a_redefinition_is_one_of_the_original() {
        let model = data("01 a pic x. 01 b redefines a pic x. 01 c redefines b pic x.").model();
        assert_eq!(model.item_name(model.named("c").redefines.unwrap()), "a");
    }

    #[test]
    fn an_item_at_another_level_cannot_be_redefined() {
        data("01 r. 05 a pic x. 01 b redefines a pic x.").refused(codes::BAD_REDEFINES, "a");
    }

    #[test]
    fn a_record_of_another_section_cannot_be_redefined() {
        data("01 a pic x. linkage section. 01 b redefines a pic x.")
            .refused(codes::BAD_REDEFINES, "a");
    }

    #[test]
    fn a_constant_may_measure_the_record_before_it() {
        let model = data("01 r. 05 a pic x(5). 78 n value length of r + 1. 01 b pic x(n).").model();
        assert_eq!(model.named("b").size, 6);
    }
}
