//! From a name with its subscripts and reference modification to a place in memory.

use super::{
    AccessKind, Analyzer, ItemId, ItemReference, Operand, Place, Slice, Subscript, VariableTable,
    codes,
};
use crate::cobol::data::Shape;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{self, Expression, QualifiedName, Reference};

/// An item, narrowed to one element of each table that it is in.
struct Element {
    place: Place,
    /// All of them, even the literal ones that `place` has counted into its offset.
    subscripts: Vec<Operand>,
}

impl Analyzer<'_> {
    pub fn place(&mut self, reference: &Reference, access: AccessKind) -> Option<Place> {
        let item = self.item(&reference.name)?;
        self.place_of(item, reference, access)
    }

    /// An item that a statement changes.
    pub fn target(&mut self, reference: &Reference) -> Option<Place> {
        self.place(reference, AccessKind::Write)
    }

    /// An item that a clause names, where there can be no subscripts.
    pub fn unsubscripted_place(&mut self, name: &QualifiedName) -> Option<Place> {
        self.place(&name.clone().into(), AccessKind::Read)
    }

    /// `item`, with the subscripts and reference modification of `reference`, which may name one
    /// of its conditions.
    pub fn place_of(
        &mut self,
        item: ItemId,
        reference: &Reference,
        access: AccessKind,
    ) -> Option<Place> {
        let Element { mut place, subscripts } = self.element(item, reference, 0)?;
        place.variable_table = self.variable_table(item, reference.span, access);
        if let Some(slice) = &reference.slice {
            place = self.sliced(place, slice)?;
        }
        if let Some(references) = &mut self.item_references {
            references.push(ItemReference {
                place: place.clone(),
                access,
                name: reference.name.span(),
                subscripts,
            });
        }
        Some(place)
    }

    /// The start of a table that is named without its own subscript.
    pub fn first_element(&mut self, table: ItemId, reference: &Reference) -> Option<Place> {
        Some(self.element(table, reference, 1)?.place)
    }

    /// The reference leaves out the `omitted` innermost subscripts. Those, and any that is ALL,
    /// select the first element.
    fn element(&mut self, item: ItemId, reference: &Reference, omitted: usize) -> Option<Element> {
        let mut place = self.model.place(item, reference.span);
        let tables = self.model.enclosing_tables(item);
        if self.model[item].is_damaged || tables.iter().any(|&table| self.model[table].is_damaged) {
            return None;
        }
        if tables.len() != reference.subscripts.len() + omitted {
            return self.wrong_subscript_count(reference, &tables);
        }
        let mut values = Vec::new();
        for (&table, subscript) in tables.iter().zip(&reference.subscripts) {
            let value = if matches!(subscript, Expression::All(_)) {
                Operand::integer(1)
            } else {
                self.number(subscript)?
            };
            let stride = self.model[table].size;
            let count = self.model[table].occurrences();
            match &value {
                Operand::Constant(constant) => {
                    match constant.as_integer().and_then(|number| usize::try_from(number).ok()) {
                        Some(number) if (1..=count).contains(&number) => {
                            place.offset =
                                place.offset.saturating_add((number - 1).saturating_mul(stride))
                        }
                        _ => return self.bad_subscript(subscript.span(), table, count),
                    }
                }
                _ => place.subscripts.push(Subscript { value: value.clone(), stride, count }),
            }
            values.push(value);
        }
        Some(Element { place, subscripts: values })
    }

    fn wrong_subscript_count<T>(&mut self, reference: &Reference, tables: &[ItemId]) -> Option<T> {
        let name = self.spelling(reference.name.span());
        let example = vec!["1"; tables.len()].join(", ");
        let (message, help) = match (tables.len(), reference.subscripts.len()) {
            (0, _) => (
                format!("`{name}` is not in a table, so it takes no subscript"),
                format!(
                    "Only an item with `OCCURS`, or one under it, has elements. For some of its characters write `{name} (start:length)`."
                ),
            ),
            (1, 0) => (
                format!("`{name}` is in a table, so it needs a subscript"),
                format!("Say which element you mean, as in `{name} ({example})`."),
            ),
            (needed, given) => (
                format!(
                    "`{name}` needs {needed} subscript{}, but has {given}",
                    if needed == 1 { "" } else { "s" }
                ),
                format!(
                    "Give one for each `OCCURS` that it is under, the outermost first, as in `{name} ({example})`."
                ),
            ),
        };
        let error = Diagnostic::error(codes::SUBSCRIPT_COUNT, reference.span, message).help(help);
        self.report(
            tables.iter().fold(error, |error, &table| {
                error.related(self.model[table].span, "this is a table")
            }),
        )
    }

    fn bad_subscript<T>(&mut self, span: Span, table: ItemId, count: usize) -> Option<T> {
        let message = format!(
            "the subscript {} is outside the table `{}`",
            self.spelling(span),
            self.model.item_name(table)
        );
        let help = format!("Its elements are numbered from 1 to {count}.");
        self.report(
            Diagnostic::error(codes::BAD_SUBSCRIPT, span, message)
                .help(help)
                .related(self.model[table].span, "the table"),
        )
    }

    /// The table that sets the length of a group. `None` also for a receiving group that holds its
    /// own count, which the standard has receive at its greatest length.
    pub(super) fn variable_table(
        &self,
        group: ItemId,
        span: Span,
        access: AccessKind,
    ) -> Option<Box<VariableTable>> {
        let id = self.model.variable_table_in(group)?;
        let count = self.model[id].table.as_ref()?.depending_on?;
        if access == AccessKind::Write && self.model.ancestors(count).any(|outer| outer == group) {
            return None;
        }
        self.dimension(id, span).map(Box::new)
    }

    pub(super) fn dimension(&self, id: ItemId, span: Span) -> Option<VariableTable> {
        let table = self.model[id].table.as_ref()?;
        Some(VariableTable {
            table: id,
            count: self.occurrences(table, span),
            stride: self.model[id].size,
            most: table.most,
        })
    }

    pub(super) fn slice(&mut self, slice: &ast::Slice) -> Option<Slice> {
        let length = match &slice.length {
            Some(length) => Some(self.number(length)?),
            None => None,
        };
        Some(Slice { start: self.number(&slice.start)?, length })
    }

    /// Applies a reference modification. One that is known before the run is checked here, and
    /// counted into the offset and size.
    pub(super) fn sliced(&mut self, place: Place, written: &ast::Slice) -> Option<Place> {
        let slice = self.slice(written)?;
        let mut place = Place { shape: Shape::TEXT, ..place };
        let size = place.size as i64;
        let start = slice.start.as_integer();
        let length = slice.length.as_ref().map(Operand::as_integer);
        // What is not known yet is taken at its smallest.
        let first = start.unwrap_or(1);
        let count = length.flatten().unwrap_or(1);
        if first < 1 || count < 1 || first.saturating_add(count) - 1 > size {
            let name = self.model.item_name(place.item);
            let message = format!("this reaches outside `{name}`, which has {size} characters");
            let help =
                "In `(start:length)` the first character is number 1, and the length is 1 or more.";
            return self
                .report(Diagnostic::error(codes::BAD_SLICE, place.span, message).help(help));
        }
        let length = match length {
            None if place.variable_table.is_none() => Some(size - first + 1),
            length => length.flatten(),
        };
        match start.zip(length) {
            Some((start, length)) => {
                place.offset += start as usize - 1;
                place.size = length as usize;
                place.variable_table = None;
            }
            None => place.slice = Some(Box::new(slice)),
        }
        Some(place)
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::{Sample, data};
    use crate::cobol::lower::Operation;

    const GRID: &str = "01 grid. 05 row occurs 3. 10 cell pic xx occurs 4.";

    fn first_move(sample: Sample<'_>) -> Operation {
        let mut operations = sample.accepted().code.instructions.into_iter().map(|it| it.operation);
        operations.find(|operation| matches!(operation, Operation::Move(..))).unwrap()
    }

    /// Where a reference lies within the grid.
    fn bytes(reference: &str) -> std::ops::Range<usize> {
        let statement = format!("move grid to {reference}.");
        let Operation::Move(grid, targets) = first_move(data(GRID).doing(&statement)) else {
            panic!("not a move")
        };
        let start = targets[0].offset - grid.place().unwrap().offset;
        start..start + targets[0].size
    }

    #[test]
    fn literal_subscripts_are_counted_into_the_offset() {
        assert_eq!(bytes("cell (2, 3)"), 12..14);
    }

    #[test]
    fn a_literal_reference_modification_is_counted_in_too() {
        assert_eq!(bytes("row (2) (3:4)"), 10..14);
    }

    #[test]
    fn a_reference_modification_with_no_length_goes_to_the_end() {
        assert_eq!(bytes("grid (21:)"), 20..24);
    }

    #[test]
    fn each_table_needs_one_subscript() {
        data(GRID).doing("display cell (1).").refused(codes::SUBSCRIPT_COUNT, "cell (1)");
        data(GRID).doing("display row.").refused(codes::SUBSCRIPT_COUNT, "row");
        data(GRID).doing("display grid (1).").refused(codes::SUBSCRIPT_COUNT, "grid (1)");
    }

    #[test]
    fn a_subscript_runs_from_one_to_the_number_of_elements() {
        data(GRID).doing("display row (0).").refused(codes::BAD_SUBSCRIPT, "0");
        data(GRID).doing("display row (4).").refused(codes::BAD_SUBSCRIPT, "4");
    }

    #[test]
    fn a_reference_modification_stays_within_its_item() {
        data(GRID).doing("display grid (24:2).").refused(codes::BAD_SLICE, "grid");
        data(GRID).doing("display grid (0:1).").refused(codes::BAD_SLICE, "grid");
    }

    #[test]
    fn a_group_that_holds_its_own_count_receives_at_full_length() {
        let sample = data("01 r. 05 n pic 9. 05 e pic x occurs 1 to 5 depending on n.");
        let Operation::Move(source, targets) = first_move(sample.doing("move r to r.")) else {
            panic!("not a move")
        };
        assert!(!source.place().unwrap().has_fixed_size());
        assert!(targets[0].has_fixed_size());
    }
}
