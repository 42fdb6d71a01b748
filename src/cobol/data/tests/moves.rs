//! The bytes of every usage, MOVE, DISPLAY and ACCEPT.

use crate::cobol::data::numeric::NotNumeric;
use num_rational::BigRational;
use proptest::prelude::*;
use proptest::sample::select;

use super::model::{declared, exactly, fraction, literal, ten_to};
use super::{Item, number, seeded};
use crate::cobol::data::*;
use crate::cobol::dialect::Dialect::{self, Standard, Waterloo};

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_usage_is_read_and_moved_as_the_model_says(
        value in literal(),
        (from, to) in (declared(), declared()),
        dialect in select(&Dialect::ALL[..]),
    ) {
        let (units, _) = from.keep((fraction(&value) * ten_to(from.scale)).to_integer());
        let (source, shape) = (from.encode(&units, dialect), from.item().shape);
        let held = BigRational::from(units) / ten_to(from.scale);
        prop_assert!(Class::Numeric.holds(&shape, &source, dialect));
        prop_assert_eq!(&exactly(&shape.read(&source, dialect).unwrap()), &held);

        let mut target = to.item();
        move_item(&shape, &source, &target.shape, &mut target.bytes, dialect);
        let (kept, _) = to.keep((held * ten_to(to.scale)).to_integer());
        prop_assert_eq!(target.bytes, to.encode(&kept, dialect));
    }

    #[test]
    fn what_display_shows_accept_reads_back(value in literal(), declared in declared()) {
        let (item, mut copy) = (declared.item().holding(&value), declared.item());
        let line = shown(&item, Standard);
        let typed = accept(line.as_bytes(), &copy.shape, &mut copy.bytes, Standard, Symbols::default());
        prop_assert_eq!((typed, copy.bytes), (InputFit::Fine, item.bytes));
    }

    #[test]
    fn bytes_that_are_no_number_never_stop_a_move(
        (from, to) in (declared(), declared()),
        noise: [u8; 39],
        dialect in select(&Dialect::ALL[..]),
    ) {
        let (from, mut to) = (from.item(), to.item());
        let source = &noise[..from.bytes.len()];
        move_item(&from.shape, source, &to.shape, &mut to.bytes, dialect);
        let is_number = Class::Numeric.holds(&from.shape, source, dialect);
        prop_assert!(!is_number || Class::Numeric.holds(&to.shape, &to.bytes, dialect));
    }

    #[test]
    fn a_double_keeps_15_digits(value in "-?[0-9]{1,9}\\.[0-9]{1,6}") {
        let item = Item { shape: Shape::Numeric(Numeric::DOUBLE), bytes: vec![0; 8] }.holding(&value);
        prop_assert_eq!(&item.bytes, &(value.parse::<f64>().unwrap() + 0.0).to_le_bytes());
        prop_assert_eq!(item.shape.read(&item.bytes, Standard), Ok(number(&value)));
    }
}

fn shown(item: &Item, dialect: Dialect) -> String {
    let mut out = Vec::new();
    display(&item.shape, &item.bytes, dialect, Symbols::default(), &mut out);
    String::from_utf8(out).unwrap()
}

#[test]
fn moves_between_categories() {
    for (from, source, to, moved) in [
        ("X(3)", "abc", "X(5)", "abc  "),
        ("X(3)", "abc", "XX", "ab"),
        ("X(4)", "abcd", "XXBX/0X", "ab c/0d"),
        ("X(3)", "123", "9(4)V9", "01230"),
        ("X(3)", "123", "ZZ,ZZ9.9", "   123.0"),
        ("S999", "12s", "X(4)", "123 "),
        ("99PP", "12", "X(5)", "1200 "),
        ("$$9.99CR", " $1.50CR", "S99V9", "01u"),
        ("999", "  7", "9(4)", "0007"),
    ] {
        let mut target = Item::new(to);
        move_item(
            &Item::new(from).shape,
            source.as_bytes(),
            &target.shape,
            &mut target.bytes,
            Standard,
        );
        assert_eq!(target.text(), moved, "{from} to {to}");
    }
}

#[test]
fn justified_text_is_cut_and_padded_on_the_left() {
    for (text, moved) in [("ab", " ab"), ("abcd", "bcd")] {
        let mut item = Item::with("XXX", Clauses { justified: true, ..Clauses::default() });
        move_text(text.as_bytes(), &item.shape, &mut item.bytes, Standard);
        assert_eq!(item.text(), moved);
    }
}

#[test]
fn all_fills_by_category() {
    for (pattern, picture, filled) in
        [("ab", "X(5)", "ababa"), ("ab", "XBXX", "a ba"), ("12", "9V99", "121")]
    {
        let mut item = Item::new(picture);
        fill(pattern.as_bytes(), &item.shape, &mut item.bytes, Standard);
        assert_eq!(item.text(), filled);
    }
}

#[test]
fn each_dialect_shows_a_number_its_own_way() {
    let mut item = Item::new("S99V99");
    for (dialect, text) in [(Standard, "-12.34"), (Waterloo, "123M")] {
        move_number(&number("-12.34"), &item.shape, &mut item.bytes, dialect);
        assert_eq!(shown(&item, dialect), text);
    }
}

#[test]
fn blanks_are_zero_only_in_the_standard_dialect() {
    let shape = Item::new("999").shape;
    assert_eq!(shape.read(b" 1 ", Standard), Ok(number("10")));
    assert_eq!(shape.read(b" 1 ", Waterloo), Err(NotNumeric));
    assert_eq!(shape.read(b"1x0", Standard), Err(NotNumeric));
}

#[test]
fn accept_says_how_a_line_suited_its_item() {
    for (dialect, picture, line, stored, typed) in [
        (Standard, "S99V9", "-12.5", "12u", InputFit::Fine),
        (Standard, "9(5)", "$1,250", "01250", InputFit::Fine),
        (Standard, "99", "1,5", "00", InputFit::NotANumber),
        (Standard, "99", "ten", "00", InputFit::NotANumber),
        (Standard, "99", "1234", "12", InputFit::DoesNotFit),
        (Standard, "99V9", "025", "250", InputFit::Fine),
        (Standard, "99", "-5", "05", InputFit::DoesNotFit),
        (Standard, "XXX", "a", "a  ", InputFit::Fine),
        (Waterloo, "XXX", "a", "a##", InputFit::Fine),
    ] {
        let mut item = Item::new(picture);
        let outcome =
            accept(line.as_bytes(), &item.shape, &mut item.bytes, dialect, Symbols::default());
        assert_eq!((item.text(), outcome), (stored, typed), "{line} to {picture}");
    }
}
