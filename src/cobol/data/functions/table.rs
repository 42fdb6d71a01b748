//! Every intrinsic function: one row each, in alphabetical order.
//!
//! # Adding a function
//!
//! 1. Add a row to `FUNCTIONS`. That alone makes the function known to the checker, the machine,
//!    completion and "did you mean"; the parser takes any name after FUNCTION.
//! 2. Add a `## FUNCTION NAME` entry, with an example and its output, to
//!    `docs/reference/9-functions.md`. It becomes the function's `help`. One test fails until the
//!    entry is there, and another runs its example.
//! 3. Add cases, one line each, to `data/tests/functions.rs`.
//!
//! A row gives the kind of the arguments, the name, how many arguments there may be, the kind of
//! the result, and the code:
//!
//! ```text
//!  takes_numbers("MOD", 2..=2, Integer(numbers::modulus))
//! ```
//!
//! | Row | Each argument arrives as |
//! |---|---|
//! | `takes_nothing` | there are none |
//! | `takes_numbers` | a number |
//! | `takes_text` | characters; those of a numeric item are its digits |
//! | `takes_numbers_or_text` | a number if it is numeric, and otherwise characters |
//!
//! The result is `Integer` or `Decimal` (both give a `Decimal`), `Text` (bytes), or `Choice` (the
//! index of the argument that is the result).
//!
//! The code is a closure if it fits the row, and otherwise a function in the module for its
//! subject: `numbers`, `text`, `dates` or `statistics`. It is given an `Invocation`, and may rely
//! on the count of arguments. `call.number(0)` and `call.text(0)` give the first; `integer_in` and
//! `number_that` also check its value; `call.context` has the clock and the collating sequence. To
//! refuse an argument, return `needs("a number above zero", given)`. The run then stops with
//! "FUNCTION NAME needs a number above zero, but got -1".
//!
//! A function whose result can differ between two calls with the same arguments needs more than a
//! row: search `analysis` for RANDOM. So does one that takes a keyword, as TRIM does. A step in
//! `machine/fast` is optional, and only makes a function faster.

use std::ops::RangeInclusive;

use super::Implementation::{Choice, Decimal, Integer, Text};
use super::{
    Definition, Implementation, Parameter, dates, from_count, numbers, numval, statistics, text,
};
use crate::cobol::data::calendar::{ClockFormat, seconds_past_midnight};
use crate::cobol::data::mathematics::{E, PI};

/// As the end of a range of counts: no limit.
const MANY: usize = usize::MAX;

pub(super) static FUNCTIONS: &[Definition] = &[
    takes_numbers("ABS", 1..=1, Decimal(|call| Ok(call.number(0)?.abs()))),
    takes_numbers("ACOS", 1..=1, Decimal(|call| Ok(numbers::ratio(call)?.acos()?))),
    takes_numbers("ANNUITY", 2..=2, Decimal(numbers::annuity)),
    takes_numbers("ASIN", 1..=1, Decimal(|call| Ok(numbers::ratio(call)?.asin()?))),
    takes_numbers("ATAN", 1..=1, Decimal(|call| Ok(call.number(0)?.atan()?))),
    measures_storage("BYTE-LENGTH"),
    takes_numbers("CHAR", 1..=1, Text(text::character)),
    takes_text("CONCAT", 1..=MANY, Text(text::concatenate)),
    takes_text("CONCATENATE", 1..=MANY, Text(text::concatenate)),
    takes_numbers("COS", 1..=1, Decimal(|call| Ok(call.number(0)?.cos()?))),
    takes_nothing(
        "CURRENT-DATE",
        Text(|call| Ok(ClockFormat::CurrentDate.of(call.context.clock.now()).into())),
    ),
    takes_numbers(
        "DATE-OF-INTEGER",
        1..=1,
        Integer(|call| Ok(dates::day(call)?.yyyymmdd().into())),
    ),
    takes_numbers("DATE-TO-YYYYMMDD", 1..=3, Integer(|call| dates::with_century(call, 10_000))),
    takes_numbers("DAY-OF-INTEGER", 1..=1, Integer(|call| Ok(dates::day(call)?.yyyyddd().into()))),
    takes_numbers("DAY-TO-YYYYDDD", 1..=3, Integer(|call| dates::with_century(call, 1000))),
    takes_numbers(
        "DIV",
        2..=2,
        Integer(|call| Ok(call.number(0)?.divide_to(&call.number(1)?, 0)?)),
    ),
    takes_nothing("E", Decimal(|_| Ok(E.clone()))),
    takes_numbers("EXP", 1..=1, Decimal(|call| Ok(call.number(0)?.exp()?))),
    takes_numbers("EXP10", 1..=1, Decimal(|call| Ok(from_count(10).power(&call.number(0)?)?))),
    takes_numbers("FACTORIAL", 1..=1, Integer(numbers::factorial)),
    takes_numbers("FRACTION-PART", 1..=1, Decimal(numbers::fraction_part)),
    takes_numbers("INTEGER", 1..=1, Integer(numbers::floor)),
    takes_numbers("INTEGER-OF-DATE", 1..=1, Integer(dates::integer_of_date)),
    takes_numbers("INTEGER-OF-DAY", 1..=1, Integer(dates::integer_of_day)),
    takes_numbers("INTEGER-PART", 1..=1, Integer(|call| Ok(call.number(0)?.truncate(0)))),
    measures_storage("LENGTH"),
    measures_storage("LENGTH-AN"),
    takes_numbers("LOG", 1..=1, Decimal(|call| Ok(numbers::positive(call)?.ln()?))),
    takes_numbers("LOG10", 1..=1, Decimal(|call| Ok(numbers::positive(call)?.log10()?))),
    takes_text("LOWER-CASE", 1..=1, Text(|call| Ok(call.text(0).to_ascii_lowercase()))),
    takes_numbers_or_text("MAX", Choice(statistics::greatest)),
    takes_numbers("MEAN", 1..=MANY, Decimal(statistics::mean)),
    takes_numbers("MEDIAN", 1..=MANY, Decimal(statistics::median)),
    takes_numbers("MIDRANGE", 1..=MANY, Decimal(statistics::midrange)),
    takes_numbers_or_text("MIN", Choice(statistics::least)),
    takes_numbers("MOD", 2..=2, Integer(numbers::modulus)),
    takes_text("NUMVAL", 1..=1, Decimal(|call| Ok(numval::plain(call).value))),
    takes_text("NUMVAL-C", 1..=2, Decimal(|call| Ok(numval::money(call).value))),
    takes_text("ORD", 1..=1, Integer(text::ordinal)),
    takes_numbers_or_text(
        "ORD-MAX",
        Integer(|call| Ok(from_count(statistics::greatest(call)? + 1))),
    ),
    takes_numbers_or_text("ORD-MIN", Integer(|call| Ok(from_count(statistics::least(call)? + 1)))),
    takes_nothing("PI", Decimal(|_| Ok(PI.clone()))),
    takes_numbers("PRESENT-VALUE", 2..=MANY, Decimal(numbers::present_value)),
    takes_numbers("RANDOM", 0..=1, Decimal(numbers::random)),
    takes_numbers("RANGE", 1..=MANY, Decimal(statistics::range)),
    takes_numbers("REM", 2..=2, Decimal(numbers::remainder)),
    takes_text("REVERSE", 1..=1, Text(|call| Ok(call.text(0).iter().rev().copied().collect()))),
    takes_nothing(
        "SECONDS-PAST-MIDNIGHT",
        Integer(|call| Ok(seconds_past_midnight(call.context.clock.now()).into())),
    ),
    takes_numbers("SIGN", 1..=1, Integer(numbers::sign)),
    takes_numbers("SIN", 1..=1, Decimal(|call| Ok(call.number(0)?.sin()?))),
    takes_numbers("SQRT", 1..=1, Decimal(|call| Ok(numbers::not_negative(call)?.square_root()?))),
    takes_numbers("STANDARD-DEVIATION", 1..=MANY, Decimal(statistics::standard_deviation)),
    takes_text("STORED-CHAR-LENGTH", 1..=1, Integer(text::stored_length)),
    takes_text("SUBSTITUTE", 3..=MANY, Text(|call| text::substitute(call, <[u8]>::eq))),
    takes_text(
        "SUBSTITUTE-CASE",
        3..=MANY,
        Text(|call| text::substitute(call, <[u8]>::eq_ignore_ascii_case)),
    ),
    takes_numbers("SUM", 1..=MANY, Decimal(statistics::sum)),
    takes_numbers("TAN", 1..=1, Decimal(|call| Ok(call.number(0)?.tan()?))),
    takes_numbers("TEST-DATE-YYYYMMDD", 1..=1, Integer(dates::test_date)),
    takes_numbers("TEST-DAY-YYYYDDD", 1..=1, Integer(dates::test_day)),
    takes_text("TEST-NUMVAL", 1..=1, Integer(|call| Ok(numval::plain(call).error_position()))),
    takes_text("TEST-NUMVAL-C", 1..=2, Integer(|call| Ok(numval::money(call).error_position()))),
    takes_text("TRIM", 1..=2, Text(text::trim)),
    takes_text("UPPER-CASE", 1..=1, Text(|call| Ok(call.text(0).to_ascii_uppercase()))),
    takes_numbers("VARIANCE", 1..=MANY, Decimal(statistics::variance)),
    takes_nothing(
        "WHEN-COMPILED",
        Text(|call| Ok(ClockFormat::CurrentDate.of(call.context.compiled).into())),
    ),
    takes_numbers("YEAR-TO-YYYY", 1..=3, Integer(|call| dates::with_century(call, 1))),
];

const fn takes_nothing(name: &'static str, implementation: Implementation) -> Definition {
    takes_numbers(name, 0..=0, implementation)
}

const fn takes_numbers(
    name: &'static str,
    counts: RangeInclusive<usize>,
    implementation: Implementation,
) -> Definition {
    Definition { name, counts, parameter: Parameter::Number, implementation }
}

const fn takes_text(
    name: &'static str,
    counts: RangeInclusive<usize>,
    implementation: Implementation,
) -> Definition {
    Definition { name, counts, parameter: Parameter::Text, implementation }
}

const fn takes_numbers_or_text(name: &'static str, implementation: Implementation) -> Definition {
    Definition { name, counts: 1..=MANY, parameter: Parameter::Either, implementation }
}

/// LENGTH and its synonyms, which count an item's bytes whatever they mean.
const fn measures_storage(name: &'static str) -> Definition {
    let implementation = Integer(|call| Ok(from_count(call.text(0).len())));
    Definition { name, counts: 1..=1, parameter: Parameter::Bytes, implementation }
}
