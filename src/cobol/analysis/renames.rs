//! Level 66 entries, which give another name to a run of items in the record before them.

use super::{Analyzer, Item, ItemId, ItemRole, codes};
use crate::cobol::data::Shape;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{QualifiedName, Renames};

impl Analyzer<'_> {
    /// One item is renamed with its own description. A run, with THRU, is a group.
    pub(super) fn finish_renaming(&mut self, id: ItemId, renames: &Renames) -> Option<()> {
        let first = self.renamed(id, &renames.first)?;
        let mut renaming = self.model[first].clone();
        if let Some(name) = &renames.last {
            let last = self.renamed(id, name)?;
            let end = self.model[last].offset + self.model[last].size;
            if end <= renaming.offset {
                return self
                    .bad_renaming(name.span(), "the item after `THRU` must lie after the first");
            }
            renaming.size = end - renaming.offset;
            renaming.shape = Shape::Group;
            renaming.picture = "".into();
        }
        let Item { base, offset, size, shape, picture, .. } = renaming;
        self.model[id] = Item {
            base,
            offset,
            size,
            shape,
            picture,
            role: ItemRole::Renaming,
            ..self.model[id].clone()
        };
        Some(())
    }

    fn renamed(&mut self, renaming: ItemId, name: &QualifiedName) -> Option<ItemId> {
        match self.item_within(name, &[self.model.record_of(renaming)]) {
            Some(item) if self.model.enclosing_tables(item).is_empty() => Some(item),
            Some(_) => self.bad_renaming(name.span(), "an item in a table cannot be renamed"),
            None => self.item(name).and_then(|_| {
                self.bad_renaming(name.span(), "only items of the record just above can be renamed")
            }),
        }
    }

    fn bad_renaming<T>(&mut self, span: Span, message: &str) -> Option<T> {
        self.report(Diagnostic::error(codes::BAD_RENAMES, span, message))
    }
}
