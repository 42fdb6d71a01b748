//! What the clauses of one entry make of its item: its shape, its size and its value.

use smol_str::{SmolStr, format_smolstr};

use super::entries::OpenItem;
use super::{Analyzer, Constant, ItemRole, Symbol, codes};
use crate::cobol::data::{
    self, Category, Clauses, Numeric, Picture, Shape, SignPosition, SizedShape,
};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{DataEntry, Expression, Name, PictureText, SignClause, Usage};

impl Analyzer<'_> {
    /// Fills in an item's table, shape, size and value. A group gets its size later, from its
    /// layout.
    pub(super) fn describe(&mut self, open: OpenItem) -> Option<()> {
        let OpenItem { id, entry, usage, sign, .. } = open;
        let table =
            entry.occurs.as_ref().map_or(Some(()), |occurs| self.declare_table(open, occurs));
        if let Some(&first) = self.model[id].children.first() {
            self.check_group(entry, self.model[first].span)?;
        } else {
            let SizedShape { shape, size } = self.elementary_shape(entry, usage, sign)?;
            let item = &mut self.model[id];
            item.is_aligned =
                entry.is_synchronized && !shape.is_display() && usage != Some(Usage::Packed);
            item.role =
                if usage == Some(Usage::Index) { ItemRole::IndexData } else { ItemRole::Data };
            item.shape = shape;
            item.size = size;
            item.picture = picture_with_usage(entry, usage);
        }
        if let Some(value) = entry.values.first() {
            let shape = self.model[id].shape.clone();
            self.model[id].value = self.initial_value(&value.first, &shape);
            self.model[id].value_span = value.first.span();
        }
        table
    }

    fn check_group(&mut self, entry: &DataEntry, first_part: Span) -> Option<()> {
        let Some(picture) = &entry.picture else { return Some(()) };
        let message = format!("{} is a group, so it cannot have a picture", self.entry_name(entry));
        let help = "A group is made of the items under it, and takes its size from them. Remove its `PIC` clause, \
                    or give the next entry the same level number if it is not meant to be a part.";
        self.report(
            Diagnostic::error(codes::GROUP_WITH_PICTURE, picture.span, message)
                .help(help)
                .related(first_part, "this higher level number makes it a group"),
        )
    }

    /// The shape and size that an entry's clauses give, with the usage and sign that it inherits.
    pub(super) fn elementary_shape(
        &mut self,
        entry: &DataEntry,
        usage: Option<Usage>,
        sign: Option<SignClause>,
    ) -> Option<SizedShape> {
        let fixed = |numeric: Numeric| {
            Some(SizedShape { shape: Shape::Numeric(numeric), size: numeric.size() })
        };
        let usage = match usage.unwrap_or(Usage::Display) {
            Usage::Index => return fixed(Numeric::INDEX),
            Usage::Float => return fixed(Numeric::FLOAT),
            Usage::Double => return fixed(Numeric::DOUBLE),
            Usage::Integer { bytes, is_signed } => {
                return fixed(Numeric { signed: is_signed, ..Numeric::unsigned_native(bytes) });
            }
            Usage::Display => data::Usage::Display,
            Usage::Binary => data::Usage::Binary,
            Usage::Packed => data::Usage::Packed,
            Usage::Comp5 => data::Usage::Native,
            Usage::CompX => data::Usage::CompX,
        };
        let Some(text) = &entry.picture else { return self.shape_without_picture(entry) };
        let picture = self.picture(text)?;
        let sign = match sign.map(|sign| (sign.is_leading, sign.is_separate)) {
            None | Some((false, false)) => SignPosition::Trailing,
            Some((true, false)) => SignPosition::Leading,
            Some((false, true)) => SignPosition::TrailingSeparate,
            Some((true, true)) => SignPosition::LeadingSeparate,
        };
        let clauses = Clauses {
            usage,
            sign,
            justified: entry.is_justified,
            blank_when_zero: entry.is_blank_when_zero,
        };
        let SizedShape { shape, size } = SizedShape::of(&picture, clauses);
        let is_number = matches!(picture.category(), Category::Numeric | Category::NumericEdited);
        let (message, help) = if usage != data::Usage::Display && shape.numeric().is_none() {
            (
                "only a number can be binary or packed",
                "Use a picture of `9`, `S` and `V`, or remove the usage.",
            )
        } else if entry.sign.is_some()
            && picture.category() == Category::Numeric
            && !picture.is_signed()
        {
            ("a `SIGN` clause needs a picture with a sign", "Start the picture with `S`.")
        } else if entry.is_justified && is_number {
            (
                "`JUSTIFIED` is only for text",
                "Remove it: a number always lines up on its decimal point.",
            )
        } else if entry.is_blank_when_zero && !is_number {
            ("`BLANK WHEN ZERO` is only for a number", "Remove it, or use a picture of digits.")
        } else {
            return Some(SizedShape { shape, size });
        };
        self.report(Diagnostic::error(codes::CLAUSE_CONFLICT, text.span, message).help(help))
    }

    /// An entry with no picture is text of the length of its VALUE, if that is a text literal.
    fn shape_without_picture(&mut self, entry: &DataEntry) -> Option<SizedShape> {
        if let Some(Expression::Literal(literal)) = entry.values.first().map(|value| &value.first)
            && let Constant::Text(text) = self.literal(literal)?
        {
            return Some(SizedShape { shape: Shape::TEXT, size: text.len() });
        }
        let message = format!("{} has no picture, and no items under it", self.entry_name(entry));
        let help = "Say what it holds, as in `PIC X(20)` for text or `PIC 9(5)` for a number. \
                    If it is a group, its parts need higher level numbers than it has.";
        self.report(Diagnostic::error(codes::MISSING_PICTURE, entry.span, message).help(help))
    }

    fn picture(&mut self, picture: &PictureText) -> Option<Picture> {
        let text = self.expand_constants(&picture.text);
        match Picture::parse(&text, self.model[self.program].symbols) {
            Ok(picture) => Some(picture),
            Err(error) => self.report(
                Diagnostic::error(codes::BAD_PICTURE, picture.span, error.message)
                    .help(as_sentence(&error.help)),
            ),
        }
    }

    /// Puts its value in place of each constant's name, as in `X(WIDTH)`.
    fn expand_constants(&self, picture: &str) -> String {
        let expand = |piece: &str| {
            let word = piece
                .strip_suffix(')')
                .filter(|word| !word.bytes().all(|byte| byte.is_ascii_digit()))?;
            match self
                .find(&Name { text: word.to_ascii_uppercase().into(), ..Name::default() }.into())?
            {
                Symbol::Constant(constant) => Some(format!("{})", constant.as_integer()?)),
                _ => None,
            }
        };
        picture
            .split_inclusive(['(', ')'])
            .fold(String::new(), |text, piece| text + expand(piece).as_deref().unwrap_or(piece))
    }

    /// A numeric item may be given its value in quotes, as long as that holds only digits, blanks,
    /// signs and points.
    fn initial_value(&mut self, expression: &Expression, shape: &Shape) -> Option<Constant> {
        let value = self.constant(expression)?;
        match (&value, shape) {
            (Constant::Text(text), Shape::Numeric(_))
                if !text.iter().all(|byte| b"0123456789 +-.".contains(byte)) =>
            {
                let help = "Give it a number, such as `VALUE 0`, or make its picture `X` if it is to hold text.";
                self.report(
                    Diagnostic::error(
                        codes::BAD_VALUE,
                        expression.span(),
                        "this is text, but the item holds a number",
                    )
                    .help(help),
                )
            }
            _ => Some(value),
        }
    }

    /// How a message refers to an entry.
    fn entry_name(&self, entry: &DataEntry) -> String {
        entry
            .name
            .as_ref()
            .map_or("this `FILLER`".into(), |name| format!("`{}`", self.spelling(name.span)))
    }
}

/// As `Item::picture` holds it.
fn picture_with_usage(entry: &DataEntry, usage: Option<Usage>) -> SmolStr {
    let usage = match usage.unwrap_or(Usage::Display) {
        Usage::Display => "",
        Usage::Binary => "COMP",
        Usage::Packed => "COMP-3",
        Usage::Comp5 => "COMP-5",
        Usage::CompX => "COMP-X",
        Usage::Float => "COMP-1",
        Usage::Double => "COMP-2",
        Usage::Index => "INDEX",
        Usage::Integer { bytes: 1, .. } => "BINARY-CHAR",
        Usage::Integer { bytes: 2, .. } => "BINARY-SHORT",
        Usage::Integer { bytes: 4, .. } => "BINARY-LONG",
        Usage::Integer { .. } => "BINARY-DOUBLE",
    };
    match &entry.picture {
        Some(picture) if usage.is_empty() => picture.text.clone(),
        Some(picture) => format_smolstr!("{} {usage}", picture.text),
        None => usage.into(),
    }
}

/// Gives a clause a capital and a period.
fn as_sentence(clause: &str) -> String {
    let mut characters = clause.chars();
    characters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(characters)
        .chain(['.'])
        .collect()
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;

    #[test]
    fn a_sign_takes_room_only_when_it_is_separate() {
        let model = data("01 a pic s99v9. 01 b pic s99v9 sign leading separate.").model();
        assert_eq!([model.named("a").size, model.named("b").size], [3, 4]);
    }

    #[test]
    fn a_group_hands_down_its_usage() {
        assert_eq!(data("01 g comp-3. 05 a pic s9(5).").model().named("a").size, 3);
    }

    #[test]
    fn an_item_s_own_sign_clause_overrides_its_group_s() {
        let model =
            data("01 g sign trailing separate. 05 a pic s9. 05 b pic s9 sign leading.").model();
        assert_eq!([model.named("a").size, model.named("b").size], [2, 1]);
    }

    #[test]
    fn a_constant_may_give_a_length_in_a_picture() {
        assert_eq!(data("78 width value 12. 01 a pic x(width).").model().named("a").size, 12);
    }

    #[test]
    fn a_text_value_stands_for_a_missing_picture() {
        assert_eq!(data("01 a value 'abc'.").model().named("a").size, 3);
    }

    #[test]
    fn an_elementary_item_needs_a_picture() {
        data("01 a.").refused(codes::MISSING_PICTURE, "01 a");
    }

    #[test]
    fn a_group_has_no_picture() {
        data("01 g pic xx. 05 a pic x.").refused(codes::GROUP_WITH_PICTURE, "xx");
    }

    #[test]
    fn text_cannot_be_binary() {
        data("01 a pic xx comp.").refused(codes::CLAUSE_CONFLICT, "xx");
    }

    #[test]
    fn a_sign_clause_needs_a_signed_picture() {
        data("01 a pic 99 sign leading.").refused(codes::CLAUSE_CONFLICT, "99");
    }

    #[test]
    fn a_number_cannot_be_justified() {
        data("01 a pic 99 justified.").refused(codes::CLAUSE_CONFLICT, "99");
    }

    #[test]
    fn text_cannot_be_blank_when_zero() {
        data("01 a pic xx blank when zero.").refused(codes::CLAUSE_CONFLICT, "xx");
    }

    #[test]
    fn the_value_of_a_number_may_be_digits_in_quotes_but_not_letters() {
        data("01 a pic 99 value '12'.").accepted();
        data("01 a pic 99 value 'ab'.").refused(codes::BAD_VALUE, "'ab'");
    }

    #[test]
    fn the_uses_of_a_faulty_item_draw_no_more_errors() {
        data("01 a pic 9q.")
            .doing("add 1 to a. move a (9) to a.")
            .refused(codes::BAD_PICTURE, "9q");
    }
}
