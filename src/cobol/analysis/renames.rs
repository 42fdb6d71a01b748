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

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::Model;
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::data::Shape;

    const RECORD: &str = "01 r. 05 a pic x. 05 b pic 99. 05 c pic xxx. 05 e pic x occurs 2.";

    fn record(renaming: &str) -> Model {
        data(&format!("{RECORD} {renaming}")).model()
    }

    #[test]
    fn one_item_is_renamed_with_its_description() {
        let model = record("66 n renames b.");
        assert_eq!(model.bytes_of("n"), 1..3);
        assert_eq!(model.named("n").shape, model.named("b").shape);
    }

    #[test]
    fn a_run_of_items_is_renamed_as_a_group() {
        let model = record("66 n renames b thru c.");
        assert_eq!(model.bytes_of("n"), 1..6);
        assert_eq!(model.named("n").shape, Shape::Group);
    }

    #[test]
    fn the_run_cannot_go_backwards() {
        data(&format!("{RECORD} 66 n renames c thru a.")).refused(codes::BAD_RENAMES, "a");
    }

    #[test]
    fn an_element_of_a_table_cannot_be_renamed() {
        data(&format!("{RECORD} 66 n renames e.")).refused(codes::BAD_RENAMES, "e");
    }

    #[test]
    fn an_item_of_another_record_cannot_be_renamed() {
        data(&format!("01 z pic x. {RECORD} 66 n renames z.")).refused(codes::BAD_RENAMES, "z");
    }
}
