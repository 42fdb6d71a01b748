//! The OCCURS clause: the size of a table, its indexes and its keys.

use super::entries::OpenItem;
use super::{
    Analyzer, Area, Constant, Item, ItemId, ItemRole, Operand, OrderKey, Symbol, Table, codes,
};
use crate::cobol::data::{Numeric, Shape};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{Expression, Name, Occurs, QualifiedName};

impl Analyzer<'_> {
    pub(super) fn declare_table(&mut self, open: OpenItem, occurs: &Occurs) -> Option<()> {
        let indexes = occurs.indexes.iter().map(|name| self.declare_index(name, open)).collect();
        let most = self.element_count(&occurs.most, 1);
        let least = occurs.least.as_ref().and_then(|least| self.element_count(least, 0));
        let table = Table {
            least: least.unwrap_or(0),
            most: most.unwrap_or(1),
            indexes,
            ..Table::default()
        };
        self.model[open.id].table = Some(Box::new(table));
        if least > Some(most?) {
            let message = "the first number of `OCCURS … TO …` is the fewest elements, so it cannot be the larger";
            return self.report(Diagnostic::error(codes::BAD_OCCURS, occurs.most.span(), message));
        }
        Some(())
    }

    /// A number in an OCCURS clause, which must be `least` or more.
    fn element_count(&mut self, expression: &Expression, least: usize) -> Option<usize> {
        let span = expression.span();
        if let Expression::Reference(reference) = expression
            && let Some(Symbol::Item(_)) = self.find(&reference.name)
        {
            let item = self.spelling(span);
            let help = format!(
                "Give the most that it can need, as in `OCCURS 1 TO 100 TIMES DEPENDING ON {item}`."
            );
            return self.report(
                Diagnostic::error(
                    codes::BAD_OCCURS,
                    span,
                    "the size of a table is fixed before the program runs",
                )
                .help(help),
            );
        }
        let count =
            self.constant(expression)?.as_integer().and_then(|count| usize::try_from(count).ok());
        count.filter(|&count| count >= least).or_else(|| {
            let message = format!("the number of elements must be a whole number, {least} or more");
            self.report(Diagnostic::error(codes::BAD_OCCURS, span, message))
        })
    }

    /// An index has storage of its own, outside the record, and starts at 1.
    fn declare_index(&mut self, name: &Name, table: OpenItem) -> ItemId {
        let id = ItemId::new(self.model.items.len());
        let area =
            if self.model[table.id].area == Area::Local { Area::Local } else { Area::Working };
        let declaration = Some(self.declare(name, table.scope, Symbol::Item(id)));
        self.model.items.push(Item {
            declaration,
            span: name.span,
            role: ItemRole::IndexName,
            area,
            size: Numeric::INDEX.size(),
            shape: Shape::Numeric(Numeric::INDEX),
            picture: "INDEX".into(),
            value: Some(Constant::integer(1)),
            ..Item::default()
        });
        self.allocate_records(&[id]);
        self.current_program().records.push(id);
        id
    }

    /// Resolves the keys and DEPENDING ON, which name items that may be declared later.
    pub(super) fn finish_table(&mut self, id: ItemId, occurs: &Occurs) -> Option<()> {
        let mut keys = Vec::new();
        for key in &occurs.keys {
            let Some(item) = self.item_within(&key.name, &[id]) else {
                self.item(&key.name)?;
                let message = format!(
                    "`{}` is not part of this table, so it cannot be its key",
                    self.spelling(key.name.span())
                );
                return self.report(Diagnostic::error(codes::BAD_OCCURS, key.name.span(), message));
            };
            keys.push(OrderKey { item, direction: key.direction });
        }
        let depending_on = match &occurs.depending_on {
            Some(name) => Some(self.numeric_item(name)?.item),
            None => None,
        };
        let table = self.model[id].table.as_mut()?;
        table.keys = keys;
        table.depending_on = depending_on;
        Some(())
    }

    /// The table that SEARCH or SORT names.
    pub fn table(&mut self, name: &QualifiedName) -> Option<Table> {
        let item = self.item(name)?;
        if let Some(table) = &self.model[item].table {
            return Some(Table::clone(table));
        }
        let inner =
            self.model[item].children.iter().find(|&&child| self.model[child].table.is_some());
        let help = match inner {
            Some(&inner) => format!(
                "Name the item with the `OCCURS` clause: `{}`.",
                self.model.item_name(inner)
            ),
            None => "Name an item that has an `OCCURS` clause.".into(),
        };
        let message = format!("`{}` is not a table", self.spelling(name.span()));
        self.report(Diagnostic::error(codes::BAD_SEARCH, name.span(), message).help(help))
    }

    /// How many elements a table has at present.
    pub fn occurrences(&self, table: &Table, span: Span) -> Operand {
        table.depending_on.map_or(Operand::integer(table.most as i64), |count| {
            self.model.place(count, span).into()
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;

    #[test]
    fn an_index_takes_no_room_in_the_record() {
        assert_eq!(data("01 r. 05 e pic x occurs 3 indexed by i.").model().named("r").size, 3);
    }

    #[test]
    fn the_count_may_be_declared_after_the_table() {
        let model = data("01 r. 05 e pic x occurs 0 to 3 depending on n. 01 n pic 9.").model();
        assert_eq!(
            model.item_name(model.named("e").table.as_ref().unwrap().depending_on.unwrap()),
            "n"
        );
    }

    #[test]
    fn a_table_has_at_least_one_element() {
        data("01 r. 05 e pic x occurs 0.").refused(codes::BAD_OCCURS, "0");
    }

    #[test]
    fn the_least_cannot_exceed_the_most() {
        data("01 n pic 9. 01 r. 05 e pic x occurs 5 to 3 depending on n.")
            .refused(codes::BAD_OCCURS, "3");
    }

    #[test]
    fn an_item_cannot_give_the_size() {
        data("01 n pic 9. 01 r. 05 e pic x occurs n.").refused(codes::BAD_OCCURS, "n");
    }

    #[test]
    fn the_count_is_a_number() {
        data("01 n pic x. 01 r. 05 e pic x occurs 1 to 3 depending on n.")
            .refused(codes::NOT_A_NUMBER, "n");
    }

    #[test]
    fn a_key_is_a_part_of_the_element() {
        data("01 k pic x. 01 r. 05 e pic x occurs 3 ascending key k.")
            .refused(codes::BAD_OCCURS, "k");
    }
}
