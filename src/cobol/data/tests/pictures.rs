//! Reading pictures, good and bad.

use proptest::prelude::*;

use super::model::literal;
use super::{number, seeded};
use crate::cobol::data::{Category, Clauses, Loss, Picture, SizedShape, Symbols};
use crate::cobol::dialect::Dialect;

fn parse(text: &str) -> Picture {
    Picture::parse(text, Symbols::default()).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: seeded().cases * 16, ..seeded() })]

    #[test]
    fn any_picture_is_refused_with_help_or_keeps_what_fits(
        text in prop_oneof![
            "(([-+$Z*9]{1,3}|[.,VPB0/S]|CR|DB)(\\([0-9]{1,2}\\))?){1,4}",
            "[-+$Z*9.,VPB0/SXA()é ]{0,8}",
        ],
        value in literal(),
        decimal_comma: bool,
    ) {
        let picture = match Picture::parse(&text, Symbols { decimal_comma, ..Symbols::default() }) {
            Ok(picture) => picture,
            Err(error) => {
                prop_assert!(!error.message.is_empty() && !error.help.is_empty());
                return Ok(());
            }
        };
        prop_assert!(picture.explain().iter().all(|part| !part.meaning.is_empty()));
        let SizedShape { shape, size } = SizedShape::of(&picture, Clauses::default());
let value = number(&value);
        let mut bytes = vec![0; size];
        let loss = shape.store(&value, &mut bytes, Dialect::Standard);
        prop_assert!(!bytes.contains(&0));
        if shape.digit_positions().is_some() && loss == Loss::Nothing {
            prop_assert_eq!(shape.read_leniently(&bytes), value.truncate(shape.scale()));
        }
    }
}

#[test]
fn a_picture_gives_category_size_and_scale() {
    for (text, category, size, scale) in [
        ("x(20)", Category::Alphanumeric, 20, 0),
        ("A(3)", Category::Alphabetic, 3, 0),
        ("XXBX", Category::AlphanumericEdited, 4, 0),
        ("S9(5)V99", Category::Numeric, 7, 2),
        ("VPP99", Category::Numeric, 2, 4),
        ("99PP", Category::Numeric, 2, -2),
        ("9(38)", Category::Numeric, 38, 0),
        ("$$,$$9.99CR", Category::NumericEdited, 11, 2),
    ] {
        let picture = parse(text);
        assert_eq!((picture.category(), picture.size(), picture.scale()), (category, size, scale));
    }
}

#[test]
fn a_picture_of_only_p_takes_no_storage_and_is_always_zero() {
    for text in ["P", "SP(3)", "VPP"] {
        let SizedShape { shape, size } = SizedShape::of(&parse(text), Clauses::default());
        assert_eq!(size, 0, "{text}");
        assert!(!shape.fits(&number("5000")), "{text}");
        assert_eq!(shape.read(&[], Dialect::Standard), Ok(number("0")), "{text}");
    }
    assert!(Picture::parse("SV", Symbols::default()).is_err());
}

#[test]
fn a_z_after_a_floating_currency_sign_is_more_of_it() {
    assert_eq!(parse("$$$Z.99"), parse("$$$$.99"));
}

#[test]
fn a_bad_picture_is_told_why() {
    for (text, words) in [
        ("X(0)", "0 times"),
        ("X(5", "never closed"),
        ("9(O5)", "not a count"),
        ("X(99999999999999999999999)", "too many"),
        ("9(39)", "38"),
        ("9Q", "`Q`"),
        ("9S", "`S`"),
        ("9V9V9", "more than one decimal point"),
        ("99Z", "`Z`"),
    ] {
        let error = Picture::parse(text, Symbols::default()).unwrap_err();
        assert!(format!("{error} {}", error.help).contains(words), "{text}: {error:?}");
    }
}

#[test]
fn a_trial_names_each_loss() {
    let trial = parse("99V9").try_value("-123.45", Dialect::Standard).unwrap();
    assert_eq!((&trial.stored[..], &trial.shown[..]), (&b"234"[..], &b"23.4"[..]));
    assert_eq!(trial.losses.len(), 3);
}
