//! Edited numbers.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use proptest::prelude::*;
use proptest::sample::select;

use super::model::{exactly, fraction, literal, ten_to};
use super::{Item, number, seeded};
use crate::cobol::data::{Clauses, Picture, SizedShape, Symbols};
use crate::cobol::dialect::Dialect;

/// A picture such as `$$,$$9.99CR`, by its parts.
#[derive(Clone, Debug)]
struct Edited {
    leader: char,
    suppressed: usize,
    nines: usize,
    decimals: usize,
    has_commas: bool,
    suffix: &'static str,
}

impl Edited {
    fn picture(&self) -> String {
        let whole = self.leader.to_string().repeat(self.suppressed) + &"9".repeat(self.nines);
        let floating = if self.floats() { self.leader.to_string() } else { String::new() };
        self.punctuated(&(floating + &whole), &"9".repeat(self.decimals)) + self.suffix()
    }

    /// Writes the number as a person would, and pads it on the left.
    fn edit(&self, units: &BigInt) -> String {
        let negative = units.sign() == Sign::Minus;
        let digits = format!("{:01$}", units.magnitude(), self.nines + self.decimals);
        let (whole, decimals) = digits.split_at(digits.len() - self.decimals);
        let mark = match self.leader {
            '$' => "$",
            '+' | '-' if negative => "-",
            '+' => "+",
            _ => "",
        };
        let suffix = match self.suffix() {
            "+" if negative => "-".into(),
            suffix if negative || suffix == "+" => suffix.into(),
            suffix => " ".repeat(suffix.len()),
        };
        let text = format!("{mark}{}{suffix}", self.punctuated(whole, decimals));
        let padding = if self.leader == '*' { "*" } else { " " };
        padding.repeat(self.picture().len() - text.len()) + &text
    }

    fn punctuated(&self, whole: &str, decimals: &str) -> String {
        let groups = whole.as_bytes().rchunks(3).rev().map(|it| str::from_utf8(it).unwrap());
        let mut text = groups.collect::<Vec<_>>().join(if self.has_commas { "," } else { "" });
        if !decimals.is_empty() {
            text = format!("{text}.{decimals}");
        }
        text
    }

    fn floats(&self) -> bool {
        "$+-".contains(self.leader)
    }

    fn suffix(&self) -> &str {
        if "+-".contains(self.leader) { "" } else { self.suffix }
    }
}

fn edited() -> impl Strategy<Value = Edited> {
    let leader = select(&['Z', '*', '$', '+', '-'][..]);
    let suffix = select(&["", "+", "-", "CR", "DB"][..]);
    (leader, 1..20usize, 0..4usize, 0..5usize, any::<bool>(), suffix).prop_map(
        |(leader, suppressed, nines, decimals, has_commas, suffix)| {
            let nines = nines.max((decimals == 0).into());
            Edited { leader, suppressed, nines, decimals, has_commas, suffix }
        },
    )
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_number_is_edited_as_the_model_says_and_reads_back(value in literal(), edited in edited()) {
        let scale = ten_to(edited.decimals as i32);
        let limit = BigInt::from(10).pow((edited.suppressed + edited.nines + edited.decimals) as u32);
        let signed = "+-".contains(edited.leader) || !edited.suffix.is_empty();
        let exact = fraction(if signed { &value } else { value.trim_start_matches('-') });
        let units = (exact * &scale).to_integer() % limit;
        let item = Item::new(&edited.picture()).holding(&value);
        prop_assert_eq!(item.text(), edited.edit(&units), "{}", edited.picture());
        let read = item.shape.read_leniently(&item.bytes);
        prop_assert_eq!(exactly(&read), BigRational::from(units) / scale);
    }
}

#[test]
fn pictures_that_the_model_leaves_out() {
    for (picture, value, edited) in [
        ("ZZZ.ZZ", "0", "      "),
        ("ZZZ.ZZ", "0.05", "   .05"),
        ("***.**", "0", "***.**"),
        ("$$$.$$", "0", "      "),
        ("$$$.$$", "0.05", "  $.05"),
        ("+++.++", "-0.5", "  -.50"),
        ("$$$Z.99", "1.5", "  $1.50"),
        ("$.**", "0", "*.**"),
        ("+$99", "-12", "-$12"),
        ("-$$9", "-5", "- $5"),
        ("$**9", "5", "$**5"),
        ("99/99/99", "10281", "01/02/81"),
        ("99B9900", "1234", "12 3400"),
        ("ZZ9PP", "12345", "123"),
        ("ZZVZZ", "0.05", "  05"),
        ("9.99-", "-0.001", "0.00 "),
    ] {
        assert_eq!(Item::new(picture).holding(value).text(), edited, "{value} to {picture}");
    }
}

#[test]
fn blank_when_zero_blanks_only_zero() {
    let item = Item::with("99.9", Clauses { blank_when_zero: true, ..Clauses::default() });
    assert_eq!(item.clone().holding("0.04").text(), "    ");
    assert_eq!(item.holding("0.4").text(), "00.4");
}

#[test]
fn special_names_change_the_point_and_the_currency() {
    let picture = Picture::parse("FF.FF9,99", Symbols { currency: b'F', decimal_comma: true });
    let SizedShape { shape, size } = SizedShape::of(&picture.unwrap(), Clauses::default());
    let mut bytes = vec![0; size];
    shape.store(&number("1234.5"), &mut bytes, Dialect::Standard);
    assert_eq!(bytes, b"F1.234,50");
}
