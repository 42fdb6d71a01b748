//! Arithmetic, ROUNDED and SIZE ERROR.

use num_rational::BigRational;
use proptest::prelude::*;
use proptest::sample::select;

use super::model::{self, declared, exactly, fraction, literal, rounding, ten_to};
use super::{number, seeded};
use crate::cobol::data::{ArithmeticError, Decimal, Loss};
use crate::cobol::dialect::Dialect;

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_result_is_rounded_and_stored_as_the_model_says(
        (left, right) in (literal(), literal()),
        operator in select(&['+', '-', '*', '/'][..]),
        target in declared(),
        mode in rounding(),
    ) {
        let mut item = target.item();
        let (a, b, x, y) = (number(&left), number(&right), fraction(&left), fraction(&right));
        let (result, exact) = match operator {
            '+' => (&a + &b, x + y),
            '-' => (&a - &b, x - y),
            '*' => (&a * &b, x * y),
            _ if b.is_zero() => {
                prop_assert_eq!(a.divide(&b, 0), Err(ArithmeticError::DivisionByZero));
                return Ok(());
            }
            _ => (a.divide(&b, item.shape.scale()).unwrap(), x / y),
        };
        let (kept, is_size_error) = target.keep(model::round(&(exact * ten_to(target.scale)), mode));
        let result = item.shape.round(&result, mode);
        let loss = item.shape.store(&result, &mut item.bytes, Dialect::Standard);
        prop_assert_eq!(item.bytes, target.encode(&kept, Dialect::Standard));
        prop_assert_eq!(!item.shape.fits(&result), is_size_error);
        prop_assert_eq!(loss == Loss::HighDigits, is_size_error);
    }

    #[test]
    fn numbers_are_ordered_by_value(left in literal(), right in literal()) {
        prop_assert_eq!(number(&left).cmp(&number(&right)), fraction(&left).cmp(&fraction(&right)));
    }

    #[test]
    fn whole_powers_are_exact(base in "-?[1-9][0-9]?\\.[0-9]{1,3}", exponent in 0..20) {
        let power = number(&base).power(&Decimal::from(i64::from(exponent))).unwrap();
        prop_assert_eq!(exactly(&power), fraction(&base).pow(exponent));
    }

    #[test]
    fn long_powers_keep_35_digits(base in "1\\.0[0-9]{1,12}", exponent in -400..400) {
        let power = number(&base).power(&Decimal::from(i64::from(exponent))).unwrap();
        let scaled = exactly(&power) / fraction(&base).pow(exponent) * ten_to(35);
        prop_assert_eq!(BigRational::round(&scaled), ten_to(35));
    }

    #[test]
    fn exact_roots_are_exact(root in "[1-9][0-9]{0,5}\\.[0-9]{1,3}", degree in 2..8i64) {
        let power = number(&root).power(&degree.into()).unwrap();
        let reciprocal = Decimal::ONE.divide(&degree.into(), 0).unwrap();
        prop_assert_eq!(power.power(&reciprocal), Ok(number(&root)));
    }
}

#[test]
fn powers_at_their_limits() {
    use ArithmeticError::{TooLarge, Undefined};
    for (base, exponent, power) in [
        ("1000000", "2.5", Ok("1E15")),
        ("4", "-0.5", Ok("0.5")),
        ("2", "-3", Ok("0.125")),
        ("-32", "0.2", Ok("-2")),
        ("-32", "0.4", Ok("4")),
        ("1", "0.5", Ok("1")),
        ("-1", "99999999999999999999999999999999999999", Ok("-1")),
        ("0.5", "99999999999999999999", Ok("0")),
        ("10", "-99999999.5", Ok("0")),
        ("0", "3", Ok("0")),
        ("0", "0", Err(Undefined)),
        ("0", "-1", Err(Undefined)),
        ("-4", "0.5", Err(Undefined)),
        ("9", "999999999999", Err(TooLarge)),
        ("9", "999999999999.5", Err(TooLarge)),
        ("0.1", "-999999", Err(TooLarge)),
    ] {
        assert_eq!(
            number(base).power(&number(exponent)),
            power.map(number),
            "{base} ** {exponent}"
        );
    }
}
