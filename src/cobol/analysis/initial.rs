//! What storage holds when a program starts.

use super::{Area, Constant, ItemId, Model};
use crate::cobol::data::{self, Decimal, Shape, UNDEFINED};
use crate::cobol::dialect::Dialect;

/// Fills `bytes`, which are all of a record, as they are before any statement has run.
pub fn store_initial(model: &Model, record: ItemId, dialect: Dialect, bytes: &mut [u8]) {
    let is_undefined = dialect.leaves_storage_undefined() && model[record].area != Area::Hidden;
    let initializer = Initializer { model, dialect, is_undefined, pass: FillPass::Everything };
    bytes.fill(if is_undefined { UNDEFINED } else { b' ' });
    // The records of a file share one area, which starts with the values of them all.
    let others = model.file_of(record).map_or(&[][..], |file| &model[file].records);
    initializer.fill(record, bytes);
    for &other in others.iter().rev() {
        if let Some(bytes) = bytes.get_mut(..model[other].extent()) {
            Initializer { pass: FillPass::ValuesOnly, ..initializer }.fill(other, bytes);
        }
    }
}

/// Stores the literal of a VALUE clause. Unlike MOVE, it neither justifies nor edits text.
pub fn store_value(value: &Constant, shape: &Shape, bytes: &mut [u8], dialect: Dialect) {
    match (value, shape) {
        (Constant::Number { value, .. }, Shape::Numeric(_) | Shape::NumericEdited(_)) => {
            shape.store(value, bytes, dialect);
        }
        (Constant::Zero, Shape::Numeric(_) | Shape::NumericEdited(_)) => {
            shape.store(&Decimal::ZERO, bytes, dialect);
        }
        (Constant::Text(text), Shape::Numeric(_)) => data::move_text(text, shape, bytes, dialect),
        (Constant::Repeated(pattern), Shape::Numeric(_)) => {
            data::fill(pattern, shape, bytes, dialect)
        }
        (Constant::Zero | Constant::Repeated(_), _) => {
            data::fill(&value.characters(), &Shape::TEXT, bytes, dialect)
        }
        _ => data::move_text(&value.characters(), &Shape::TEXT, bytes, dialect),
    }
}

#[derive(Clone, Copy)]
struct Initializer<'a> {
    model: &'a Model,
    dialect: Dialect,
    /// Whether the dialect leaves a display item with no VALUE undefined.
    is_undefined: bool,
    pass: FillPass,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum FillPass {
    /// An item with no VALUE gets the default of its category.
    Everything,
    ValuesOnly,
}

impl Initializer<'_> {
    /// Fills every occurrence of an item, which starts at the start of `bytes`.
    fn fill(self, id: ItemId, bytes: &mut [u8]) {
        let item = &self.model[id];
        let first = &mut bytes[..item.size];
        match &item.value {
            Some(value) => store_value(value, &item.shape, first, self.dialect),
            None if item.shape == Shape::Group => {
                for &child in
                    item.children.iter().filter(|&&child| self.model[child].redefines.is_none())
                {
                    self.fill(child, &mut first[self.model[child].offset - item.offset..]);
                }
            }
            None if self.pass == FillPass::ValuesOnly
                || (self.is_undefined && item.shape.is_display()) =>
            {
                return;
            }
            None => data::initialize(&item.shape, first, self.dialect),
        }
        // Each copy doubles the number of elements that are filled.
        let mut filled = item.size;
        while filled < item.extent() {
            let more = filled.min(item.extent() - filled);
            bytes.copy_within(..more, filled);
            filled += more;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::store_initial;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::dialect::Dialect;

    fn initial(record: &str) -> String {
        let model = data(record).model();
        let mut bytes = vec![0; model.named("r").size];
        store_initial(&model, model.programs[0].records[0], Dialect::Standard, &mut bytes);
        String::from_utf8(bytes).unwrap()
    }

    #[test]
    fn an_item_with_no_value_starts_as_blanks_or_zero() {
        assert_eq!(initial("01 r. 05 a pic xx. 05 b pic 99."), "  00");
    }

    #[test]
    fn a_value_fills_every_element_of_a_table() {
        assert_eq!(
            initial("01 r. 05 e occurs 3. 10 a pic x value 'a'. 10 b pic 9 value 1."),
            "a1a1a1"
        );
    }

    #[test]
    fn the_value_of_a_group_takes_no_notice_of_its_parts() {
        assert_eq!(initial("01 r value 'abc'. 05 a pic 99. 05 b pic xx."), "abc ");
    }

    #[test]
    fn a_value_is_not_justified() {
        assert_eq!(initial("01 r pic xxx justified value 'a'."), "a  ");
    }

    #[test]
    fn a_redefinition_does_not_change_the_initial_value() {
        assert_eq!(initial("01 r. 05 a pic xx value 'ab'. 05 b redefines a pic 99."), "ab");
    }
}
