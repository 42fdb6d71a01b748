//! Special registers, and the items that lowering makes for itself.

use super::entries::Section;
use super::{Analyzer, Area, Base, DeclarationId, Item, ItemId, Place, Symbol};
use crate::cobol::data::{Numeric, Shape, Storage};
use crate::cobol::dialect::Dialect;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{Entry, Name, PictureText, SignClause, Usage};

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

    /// A register exists only in the programs that name it. `false` if there is none of this name.
    pub(super) fn declare_register(&mut self, name: &str) -> bool {
        let entries = match name {
            _ if self.current().names.contains(name) => return false,
            "RETURN-CODE" | "SORT-RETURN" => {
                vec![Entry { usage: Some(Usage::Binary), ..hidden_entry(1, name, "S9(9)") }]
            }
            "TALLY" => vec![hidden_entry(1, name, "9(5)")],
            "COB-CRT-STATUS" => vec![hidden_entry(1, name, "9(4)")],
            "LIN" | "COL" if self.dialect() == Dialect::Microsoft => {
                vec![hidden_entry(1, name, "99")]
            }
            _ if name == "DEBUG-ITEM" || DEBUG_ITEM.iter().any(|(field, _)| *field == name) => {
                let sign = Some(SignClause { is_leading: true, is_separate: true });
                let record = Entry { picture: None, sign, ..hidden_entry(1, "DEBUG-ITEM", "") };
                std::iter::once(record)
                    .chain(DEBUG_ITEM.map(|(name, picture)| hidden_entry(2, name, picture)))
                    .collect()
            }
            _ => return false,
        };
        self.declare_hidden(&entries, None, false);
        true
    }

    /// A counter that belongs to a file or a report, such as LINAGE-COUNTER.
    pub fn declare_counter(&mut self, name: &str, owner: DeclarationId) -> Place {
        let entry = Entry { usage: Some(Usage::Binary), ..hidden_entry(1, name, "9(9)") };
        let counter = ItemId::new(self.model.items.len());
        self.declare_hidden(&[entry], Some(owner), self.model[owner].is_global);
        self.model.place(counter, self.model[owner].span)
    }

    /// A signed number with room for this many digits, which has a name if `name` is given.
    pub(super) fn declare_total(
        &mut self,
        name: Option<Name>,
        owner: DeclarationId,
        digits: u32,
        decimals: u32,
    ) -> Place {
        let picture = format!(
            "S{}V{}",
            "9".repeat(digits.saturating_sub(decimals) as usize),
            "9".repeat(decimals as usize)
        );
        let total = ItemId::new(self.model.items.len());
        let entry = Entry { name, ..hidden_entry(1, "", &picture) };
        self.declare_hidden(&[entry], Some(owner), self.model[owner].is_global);
        self.model.place(total, self.model[owner].span)
    }

    fn declare_hidden(&mut self, entries: &[Entry], owner: Option<DeclarationId>, is_global: bool) {
        let records = self.declare_records(
            entries,
            Section { area: Area::Hidden, owner, is_global },
            &mut Vec::new(),
        );
        self.allocate_records(&records);
    }

    /// A nameless number that is 0 whenever its program is in its initial state.
    pub fn static_integer(&mut self) -> Place {
        let location = (Base::Static, self.allocate(Numeric::INDEX.size(), Span::default()));
        let place = self.nameless(Shape::Numeric(Numeric::INDEX), Numeric::INDEX.size(), location);
        self.current().records.push(place.item);
        place
    }

    /// An item for the use of one statement, which must set it before reading it.
    pub fn temporary(&mut self, shape: Shape, size: usize) -> Place {
        let location = self.allocate_local(size, self.model[self.program].span);
        self.nameless(shape, size, location)
    }

    pub fn temporary_integer(&mut self) -> Place {
        self.temporary(Shape::Numeric(Numeric::native(8, true)), 8)
    }

    pub fn temporary_decimal(&mut self) -> Place {
        let numeric = Numeric { digits: 38, scale: 19, signed: true, storage: Storage::Packed };
        self.temporary(Shape::Numeric(numeric), numeric.size())
    }

    fn nameless(&mut self, shape: Shape, size: usize, (base, offset): (Base, usize)) -> Place {
        let id = ItemId::new(self.model.items.len());
        self.model.items.push(Item { base, offset, size, shape, ..Item::default() });
        self.model.place(id, Span::default())
    }
}

fn hidden_entry(level: u8, name: &str, picture: &str) -> Entry {
    Entry {
        level,
        name: (!name.is_empty()).then(|| Name { text: name.into(), span: Span::default() }),
        picture: Some(PictureText { text: picture.into(), span: Span::default() }),
        ..Entry::default()
    }
}
