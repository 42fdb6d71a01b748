//! Special registers, and the items that lowering makes for itself.

use super::entries::DataSection;
use super::layout::Address;
use super::names::Scope;
use super::{Analyzer, Area, DeclarationId, Item, ItemId, Place, Symbol};
use crate::cobol::data::{Numeric, Shape, Storage};
use crate::cobol::dialect::Dialect;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{DataEntry, Name, PictureText, SignClause, Usage};

/// The names and pictures of the parts of DEBUG-ITEM. A part with no name is a FILLER.
const DEBUG_ITEM: [(&str, &str); 11] = [
    ("DEBUG-LINE", "X(6)"),
    ("", "X"),
    ("DEBUG-NAME", "X(30)"),
    ("", "X"),
    ("DEBUG-SUB-1", "S9(4)"),
    ("", "X"),
    ("DEBUG-SUB-2", "S9(4)"),
    ("", "X"),
    ("DEBUG-SUB-3", "S9(4)"),
    ("", "X"),
    ("DEBUG-CONTENTS", "X(256)"),
];

impl Analyzer<'_> {
    /// The special register of this name, or the program's own item if it declares one.
    pub fn register(&mut self, name: &str, span: Span) -> Option<Place> {
        let name = Name { text: name.into(), span }.into();
        if self.find(&name).is_none() {
            self.declare_register(&name.name.text);
        }
        match self.find(&name)? {
            Symbol::Item(item) => Some(self.model.place(*item, span)),
            _ => None,
        }
    }

    /// Declares the special register of this name, so that a register exists only in the programs
    /// that use it. `false` if there is none, or if the program has declared the name.
    pub(super) fn declare_register(&mut self, name: &str) -> bool {
        let entries = match name {
            _ if self.current_program().names.contains(name) => return false,
            "RETURN-CODE" | "SORT-RETURN" => {
                vec![DataEntry { usage: Some(Usage::Binary), ..hidden_entry(1, name, "S9(9)") }]
            }
            "TALLY" => vec![hidden_entry(1, name, "9(5)")],
            "COB-CRT-STATUS" => vec![hidden_entry(1, name, "9(4)")],
            "LIN" | "COL" if self.dialect() == Dialect::Microsoft => {
                vec![hidden_entry(1, name, "99")]
            }
            _ if name == "DEBUG-ITEM" || DEBUG_ITEM.iter().any(|(field, _)| *field == name) => {
                let sign = Some(SignClause { is_leading: true, is_separate: true });
                let record = DataEntry { picture: None, sign, ..hidden_entry(1, "DEBUG-ITEM", "") };
                std::iter::once(record)
                    .chain(DEBUG_ITEM.map(|(name, picture)| hidden_entry(2, name, picture)))
                    .collect()
            }
            _ => return false,
        };
        self.declare_hidden(&entries, Scope::LOCAL);
        true
    }

    /// A counter that belongs to a file or a report, such as LINAGE-COUNTER.
    pub(super) fn declare_counter(&mut self, name: &str, owner: DeclarationId) -> Place {
        let entry = DataEntry { usage: Some(Usage::Binary), ..hidden_entry(1, name, "9(9)") };
        let counter = ItemId::new(self.model.items.len());
        self.declare_hidden(&[entry], self.scope_of(owner));
        self.model.place(counter, self.model[owner].span)
    }

    /// The counter behind a SUM clause: a signed number with the digits of the printed field.
    pub(super) fn declare_sum_counter(
        &mut self,
        name: Option<Name>,
        owner: DeclarationId,
        printed: Numeric,
    ) -> Place {
        // The `P`s that end a picture become digits.
        let digits = printed.digits + printed.scale.min(0).unsigned_abs();
        let decimals = printed.scale.max(0) as u32;
        let picture = format!(
            "S{}V{}",
            "9".repeat(digits.saturating_sub(decimals) as usize),
            "9".repeat(decimals as usize)
        );
        let total = ItemId::new(self.model.items.len());
        let entry = DataEntry { name, ..hidden_entry(1, "", &picture) };
        self.declare_hidden(&[entry], self.scope_of(owner));
        self.model.place(total, self.model[owner].span)
    }

    fn declare_hidden(&mut self, entries: &[DataEntry], scope: Scope) {
        let records = self.declare_records(
            entries,
            DataSection { area: Area::Hidden, scope },
            &mut Vec::new(),
        );
        self.allocate_records(&records);
    }

    /// A nameless number that is 0 whenever its program is in its initial state.
    pub fn static_integer(&mut self) -> Place {
        let address = Address::fixed(self.allocate(Numeric::INDEX.size(), Span::default()));
        let place =
            self.nameless_item(Shape::Numeric(Numeric::INDEX), Numeric::INDEX.size(), address);
        self.current_program().records.push(place.item);
        place
    }

    /// An item for the use of one statement or report, which must set it before reading it.
    pub fn temporary(&mut self, shape: Shape, size: usize) -> Place {
        let address = self.allocate_local(size, self.model[self.program].span);
        self.nameless_item(shape, size, address)
    }

    pub fn temporary_integer(&mut self) -> Place {
        let numeric = Numeric { signed: true, ..Numeric::unsigned_native(8) };
        self.temporary(Shape::Numeric(numeric), numeric.size())
    }

    /// Has as many decimals as whole digits.
    pub fn temporary_decimal(&mut self) -> Place {
        let numeric = Numeric { digits: 38, scale: 19, signed: true, storage: Storage::Packed };
        self.temporary(Shape::Numeric(numeric), numeric.size())
    }

    fn nameless_item(
        &mut self,
        shape: Shape,
        size: usize,
        Address { base, offset }: Address,
    ) -> Place {
        let id = ItemId::new(self.model.items.len());
        self.model.items.push(Item { base, offset, size, shape, ..Item::default() });
        self.model.place(id, Span::default())
    }
}

fn hidden_entry(level: u8, name: &str, picture: &str) -> DataEntry {
    DataEntry {
        level,
        name: (!name.is_empty()).then(|| Name { text: name.into(), span: Span::default() }),
        picture: Some(PictureText { text: picture.into(), span: Span::default() }),
        ..DataEntry::default()
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;

    #[test]
    fn a_register_needs_no_declaration() {
        assert_eq!(data("").doing("move 1 to tally.").model().named("TALLY").size, 5);
    }

    #[test]
    fn a_program_may_declare_a_register_s_name_for_itself() {
        data("01 tally pic x.").doing("add 1 to tally.").refused(codes::NOT_A_NUMBER, "tally");
    }

    #[test]
    fn the_parts_of_debug_item_lie_where_the_standard_has_them() {
        let model = data("").doing("display debug-name.").model();
        assert_eq!(model.bytes_of("DEBUG-NAME"), 7..37);
        assert_eq!(model.bytes_of("DEBUG-SUB-1"), 38..43);
        assert_eq!(model.bytes_of("DEBUG-CONTENTS").start, 56);
    }
}
