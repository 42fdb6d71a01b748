//! Every intrinsic function, in alphabetical order.

use std::ops::RangeInclusive;

use super::Body::{Choice, Decimal, Integer, Text};
use super::{Body, Definition, Parameter, count, dates, numbers, numval, statistics, text};
use crate::cobol::data::calendar::{ClockFormat, seconds_past_midnight};
use crate::cobol::data::mathematics::{E, PI};

const MANY: usize = usize::MAX;

pub(super) static FUNCTIONS: &[Definition] = &[
    of_numbers("ABS", 1..=1, Decimal(|call| Ok(call.number(0)?.abs()))),
    of_numbers("ACOS", 1..=1, Decimal(|call| Ok(numbers::ratio(call)?.acos()?))),
    of_numbers("ANNUITY", 2..=2, Decimal(numbers::annuity)),
    of_numbers("ASIN", 1..=1, Decimal(|call| Ok(numbers::ratio(call)?.asin()?))),
    of_numbers("ATAN", 1..=1, Decimal(|call| Ok(call.number(0)?.atan()?))),
    length("BYTE-LENGTH"),
    of_numbers("CHAR", 1..=1, Text(text::character)),
    of_text("CONCAT", 1..=MANY, Text(text::concatenate)),
    of_text("CONCATENATE", 1..=MANY, Text(text::concatenate)),
    of_numbers("COS", 1..=1, Decimal(|call| Ok(call.number(0)?.cos()?))),
    plain(
        "CURRENT-DATE",
        Text(|call| Ok(ClockFormat::CurrentDate.of(call.context.clock.now()).into())),
    ),
    of_numbers("DATE-OF-INTEGER", 1..=1, Integer(|call| Ok(dates::day(call)?.yyyymmdd().into()))),
    of_numbers("DATE-TO-YYYYMMDD", 1..=3, Integer(|call| dates::with_century(call, 10_000))),
    of_numbers("DAY-OF-INTEGER", 1..=1, Integer(|call| Ok(dates::day(call)?.yyyyddd().into()))),
    of_numbers("DAY-TO-YYYYDDD", 1..=3, Integer(|call| dates::with_century(call, 1000))),
    of_numbers("DIV", 2..=2, Integer(|call| Ok(call.number(0)?.divide_to(&call.number(1)?, 0)?))),
    plain("E", Decimal(|_| Ok(E.clone()))),
    of_numbers("EXP", 1..=1, Decimal(|call| Ok(call.number(0)?.exp()?))),
    of_numbers("EXP10", 1..=1, Decimal(|call| Ok(count(10).power(&call.number(0)?)?))),
    of_numbers("FACTORIAL", 1..=1, Integer(numbers::factorial)),
    of_numbers("FRACTION-PART", 1..=1, Decimal(numbers::fraction_part)),
    of_numbers("INTEGER", 1..=1, Integer(numbers::floor)),
    of_numbers("INTEGER-OF-DATE", 1..=1, Integer(dates::integer_of_date)),
    of_numbers("INTEGER-OF-DAY", 1..=1, Integer(dates::integer_of_day)),
    of_numbers("INTEGER-PART", 1..=1, Integer(|call| Ok(call.number(0)?.truncate(0)))),
    length("LENGTH"),
    length("LENGTH-AN"),
    of_numbers("LOG", 1..=1, Decimal(|call| Ok(numbers::positive(call)?.ln()?))),
    of_numbers("LOG10", 1..=1, Decimal(|call| Ok(numbers::positive(call)?.log10()?))),
    of_text("LOWER-CASE", 1..=1, Text(|call| Ok(call.text(0).to_ascii_lowercase()))),
    of_either("MAX", Choice(statistics::greatest)),
    of_numbers("MEAN", 1..=MANY, Decimal(statistics::mean)),
    of_numbers("MEDIAN", 1..=MANY, Decimal(statistics::median)),
    of_numbers("MIDRANGE", 1..=MANY, Decimal(statistics::midrange)),
    of_either("MIN", Choice(statistics::least)),
    of_numbers("MOD", 2..=2, Integer(numbers::modulus)),
    of_text("NUMVAL", 1..=1, Decimal(|call| Ok(numval::plain(call).value))),
    of_text("NUMVAL-C", 1..=2, Decimal(|call| Ok(numval::money(call).value))),
    of_text("ORD", 1..=1, Integer(text::ordinal)),
    of_either("ORD-MAX", Integer(|call| Ok(count(statistics::greatest(call)? + 1)))),
    of_either("ORD-MIN", Integer(|call| Ok(count(statistics::least(call)? + 1)))),
    plain("PI", Decimal(|_| Ok(PI.clone()))),
    of_numbers("PRESENT-VALUE", 2..=MANY, Decimal(numbers::present_value)),
    of_numbers("RANDOM", 0..=1, Decimal(numbers::random)),
    of_numbers("RANGE", 1..=MANY, Decimal(statistics::range)),
    of_numbers("REM", 2..=2, Decimal(numbers::remainder)),
    of_text("REVERSE", 1..=1, Text(|call| Ok(call.text(0).iter().rev().copied().collect()))),
    plain(
        "SECONDS-PAST-MIDNIGHT",
        Integer(|call| Ok(seconds_past_midnight(call.context.clock.now()).into())),
    ),
    of_numbers("SIGN", 1..=1, Integer(numbers::sign)),
    of_numbers("SIN", 1..=1, Decimal(|call| Ok(call.number(0)?.sin()?))),
    of_numbers("SQRT", 1..=1, Decimal(|call| Ok(numbers::not_negative(call)?.square_root()?))),
    of_numbers("STANDARD-DEVIATION", 1..=MANY, Decimal(statistics::standard_deviation)),
    of_text("STORED-CHAR-LENGTH", 1..=1, Integer(text::stored_length)),
    of_text("SUBSTITUTE", 3..=MANY, Text(|call| text::substitute(call, <[u8]>::eq))),
    of_text(
        "SUBSTITUTE-CASE",
        3..=MANY,
        Text(|call| text::substitute(call, <[u8]>::eq_ignore_ascii_case)),
    ),
    of_numbers("SUM", 1..=MANY, Decimal(statistics::sum)),
    of_numbers("TAN", 1..=1, Decimal(|call| Ok(call.number(0)?.tan()?))),
    of_numbers("TEST-DATE-YYYYMMDD", 1..=1, Integer(dates::test_date)),
    of_numbers("TEST-DAY-YYYYDDD", 1..=1, Integer(dates::test_day)),
    of_text("TEST-NUMVAL", 1..=1, Integer(|call| Ok(numval::plain(call).verdict()))),
    of_text("TEST-NUMVAL-C", 1..=2, Integer(|call| Ok(numval::money(call).verdict()))),
    of_text("TRIM", 1..=2, Text(text::trim)),
    of_text("UPPER-CASE", 1..=1, Text(|call| Ok(call.text(0).to_ascii_uppercase()))),
    of_numbers("VARIANCE", 1..=MANY, Decimal(statistics::variance)),
    plain(
        "WHEN-COMPILED",
        Text(|call| Ok(ClockFormat::CurrentDate.of(call.context.compiled).into())),
    ),
    of_numbers("YEAR-TO-YYYY", 1..=3, Integer(|call| dates::with_century(call, 1))),
];

const fn plain(name: &'static str, body: Body) -> Definition {
    of_numbers(name, 0..=0, body)
}

const fn of_numbers(name: &'static str, counts: RangeInclusive<usize>, body: Body) -> Definition {
    Definition { name, counts, parameter: Parameter::Number, body }
}

const fn of_text(name: &'static str, counts: RangeInclusive<usize>, body: Body) -> Definition {
    Definition { name, counts, parameter: Parameter::Text, body }
}

const fn of_either(name: &'static str, body: Body) -> Definition {
    Definition { name, counts: 1..=MANY, parameter: Parameter::Either, body }
}

const fn length(name: &'static str) -> Definition {
    let body = Integer(|call| Ok(count(call.text(0).len())));
    Definition { name, counts: 1..=1, parameter: Parameter::Bytes, body }
}
