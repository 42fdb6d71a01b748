//! The intrinsic functions and the calendar.

use proptest::prelude::*;
use proptest::sample::select;

use super::model::literal;
use super::{number, seeded};
use crate::cobol::data::calendar::{Clock, ClockFormat, Date, Moment};
use crate::cobol::data::functions::{FunctionContext, Random, ResultKind, Value};
use crate::cobol::data::{Function, Symbols};

const NOW: Moment = Moment {
    year: 2024,
    month: 3,
    day: 3,
    hour: 1,
    minute: 2,
    second: 3,
    hundredths: 4,
    minutes_east_of_utc: -210,
};

struct Stopped;

impl Clock for Stopped {
    fn now(&self) -> Moment {
        NOW
    }
}

fn context(random: &mut Random) -> FunctionContext<'_> {
    FunctionContext {
        clock: &Stopped,
        compiled: NOW,
        random,
        alphabet: None,
        symbols: Symbols::default(),
    }
}

/// Calls `NAME 1 'text'`, and writes the result or the error in the same way.
fn call(written: &str) -> String {
    let (name, rest) = written.split_once(' ').unwrap_or((written, ""));
    let mut arguments = Vec::new();
    for (index, part) in rest.split('\'').enumerate() {
        match index % 2 {
            0 => arguments.extend(part.split_whitespace().map(number).map(Value::Number)),
            _ => arguments.push(Value::Text(part.as_bytes().into())),
        }
    }
    match Function::named(name).unwrap().call(&arguments, &mut context(&mut Random::default())) {
        Ok(Value::Number(number)) => number.to_string(),
        Ok(Value::Text(text)) => format!("'{}'", text.escape_ascii()),
        Err(error) => error.to_string(),
    }
}

/// Each line is a call, ` = `, and what it gives.
fn check(cases: &str) {
    let calls = cases.trim().lines().map(|line| line.trim().split_once(" = ").unwrap());
    let wrong: Vec<_> =
        calls.map(|(it, wanted)| (it, call(it), wanted)).filter(|it| it.1 != it.2).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_table_is_in_alphabetical_order_and_has_no_name_twice() {
    let names: Vec<_> = Function::all().map(Function::name).collect();
    for pair in names.windows(2) {
        assert!(pair[0] < pair[1], "{} must come after {}", pair[0], pair[1]);
    }
}

#[test]
fn every_function_has_an_entry_in_the_reference() {
    let reference = include_str!("../../../../docs/reference/9-functions.md");
    let titles: Vec<_> = reference
        .lines()
        .filter_map(|line| line.strip_prefix("## ").or(line.strip_prefix("Also: ")))
        .flat_map(|titles| titles.split(", "))
        .map(|title| title.trim_start_matches("FUNCTION "))
        .collect();
    let missing: Vec<_> = Function::all().filter(|it| !titles.contains(&it.name())).collect();
    assert!(missing.is_empty(), "docs/reference/9-functions.md lacks {missing:?}");
}

#[test]
fn arithmetic_and_lists() {
    check(
        "abs -7.5 = 7.5
        SIGN -0.1 = -1
        INTEGER -2.1 = -3
        INTEGER-PART -2.9 = -2
        FRACTION-PART -3.25 = -0.25
        MOD -11 5 = 4
        MOD 11 -5 = -4
        REM -11.5 5 = -1.5
        DIV -17 5 = -3
        FACTORIAL 0 = 1
        FACTORIAL 25 = 15511210043330985984000000
        ANNUITY 0 4 = 0.25
        ANNUITY 0.5 2 = 0.9
        PRESENT-VALUE 0.1 11 12.1 = 20
        MAX 3 14 -20 = 14
        MIN 'pear' 'fig ' = 'fig '
        ORD-MAX 1 5 5 = 2
        ORD-MIN 'b' 'a' 'a ' = 2
        SUM 0.1 0.2 = 0.3
        MEAN 2 3 7 10 = 5.5
        MEDIAN 9 1 4 2 = 3
        MIDRANGE 1 90 4 = 45.5
        RANGE 3 -14 8 = 22
        VARIANCE 1 2 3 4 = 1.25
        STANDARD-DEVIATION 2 4 4 4 5 5 7 9 = 2",
    );
}

#[test]
fn exact_results_are_exact() {
    check(
        "SQRT 1.44 = 1.2
        SQRT 0 = 0
        LOG 1 = 0
        LOG10 1 = 0
        LOG10 0.001 = -3
        EXP 0 = 1
        EXP10 -2 = 0.01
        SIN 3.1415926535897932384626433832795028842 = 0
        COS 0 = 1
        ACOS 1 = 0
        ASIN 0 = 0
        ATAN 0 = 0",
    );
}

#[test]
fn other_results_have_36_good_digits() {
    check(
        "PI = 3.1415926535897932384626433832795028842
        E = 2.7182818284590452353602874713526624978
        SQRT 2 = 1.41421356237309504880168872420969807857
        LOG 10 = 2.3025850929940456840179914546843642076
        LOG10 2 = 0.30102999566398119521373889472449302677
        EXP 50 = 5184705528587072464087.4533229334853848
        SIN 1 = 0.841470984807896506652502321630299
        COS -7 = 0.753902254343304638141197521719182012
        TAN 1.5 = 14.101419947171719387646083651987756446
        ATAN -20 = -1.520837931072953857821315404604906561
        ASIN 0.5 = 0.523598775598298873077107230546583814
        ACOS -1 = 3.141592653589793238462643383279502884",
    );
}

#[test]
fn text() {
    check(
        "LENGTH 'ab ' = 3
        STORED-CHAR-LENGTH ' ab  ' = 3
        UPPER-CASE 'a1b' = 'A1B'
        LOWER-CASE 'A1B' = 'a1b'
        REVERSE 'ab ' = ' ba'
        TRIM ' a b ' = 'a b'
        TRIM ' a ' 'LEADING' = 'a '
        TRIM ' a ' 'TRAILING' = ' a'
        TRIM '  ' = ''
        CONCATENATE 'a ' -1.5 = 'a -1.5'
        SUBSTITUTE 'abAb' 'a' 'bb' 'b' 'a' = 'bbaAa'
        SUBSTITUTE-CASE 'abAb' 'AB' '' = ''
        CHAR 66 = 'A'
        ORD 'A' = 66",
    );
}

#[test]
fn numbers_in_text() {
    check(
        "NUMVAL ' - 12.50 ' = -12.5
        NUMVAL '.5-' = -0.5
        NUMVAL '12 cr' = -12
        NUMVAL '0.05' = 0.05
        NUMVAL '12x3' = 12
        NUMVAL '  ' = 0
        NUMVAL-C '- $ 1,250.75' = -1250.75
        NUMVAL-C '$12.5DB' = -12.5
        NUMVAL-C 'EUR 7' 'EUR' = 7
        TEST-NUMVAL ' +1. ' = 0
        TEST-NUMVAL '1 2' = 3
        TEST-NUMVAL '-1-' = 3
        TEST-NUMVAL '1,000' = 2
        TEST-NUMVAL '  ' = 3
        TEST-NUMVAL-C '$1,000' = 0",
    );
}

#[test]
fn dates() {
    check(
        "CURRENT-DATE = '2024030301020304-0330'
        SECONDS-PAST-MIDNIGHT = 3723
        INTEGER-OF-DATE 16010101 = 1
        INTEGER-OF-DAY 9999365 = 3067671
        DATE-OF-INTEGER 150000 = 20110908
        DAY-OF-INTEGER 150000 = 2011251
        TEST-DATE-YYYYMMDD 20000229 = 0
        TEST-DATE-YYYYMMDD 19000229 = 3
        TEST-DATE-YYYYMMDD 20001301 = 2
        TEST-DATE-YYYYMMDD 16001231 = 1
        TEST-DAY-YYYYDDD 2023366 = 2
        YEAR-TO-YYYY 74 = 2074
        YEAR-TO-YYYY 75 = 1975
        DATE-TO-YYYYMMDD 810915 20 2020 = 19810915
        DAY-TO-YYYYDDD 10004 -20 2020 = 1910004",
    );
    let readings =
        [ClockFormat::Date, ClockFormat::Day, ClockFormat::DayOfWeek, ClockFormat::TodaysName];
    assert_eq!(readings.map(|reading| reading.of(NOW)), ["240303", "24063", "7", "SUNDAY   "]);
}

#[test]
fn an_error_names_the_function_and_the_value() {
    check(
        "SQRT -4 = FUNCTION SQRT needs a number that is not negative, but got -4
        LOG 0 = FUNCTION LOG needs a number above zero, but got 0
        ASIN 1.5 = FUNCTION ASIN needs a number from -1 to 1, but got 1.5
        MOD 1 0 = FUNCTION MOD cannot divide by zero
        MOD 1 = FUNCTION MOD needs 2 arguments, but got 1
        EXP 9999 = FUNCTION EXP has a result too large to hold
        CHAR 257 = FUNCTION CHAR needs a whole number from 1 to 256, but got 257
        ABS 'x' = FUNCTION ABS needs a number, but got \"x\"",
    );
    assert!(call("INTEGER-OF-DATE 20230229").ends_with("20230229: there is no such day"));
    assert!(call("DATE-OF-INTEGER 3067672").ends_with("but got 3067672"));
}

#[test]
fn random_repeats_from_a_seed_and_spreads_evenly() {
    let tenths = |seed: i64| {
        let (function, mut random) = (Function::named("RANDOM").unwrap(), Random::default());
        function.call(&[Value::Number(seed.into())], &mut context(&mut random)).unwrap();
        let mut counts = [0; 10];
        for _ in 0..2000 {
            let Ok(Value::Number(it)) = function.call(&[], &mut context(&mut random)) else {
                panic!()
            };
            counts[it.units(1).unwrap() as usize] += 1;
        }
        counts
    };
    assert_eq!(tenths(7), tenths(7));
    assert_ne!(tenths(7), tenths(8));
    assert!(tenths(7).iter().all(|count| (150..250).contains(count)));
}

fn argument() -> impl Strategy<Value = Value<'static>> {
    let written = prop_oneof![literal(), "-?[01](\\.0{0,36}[19])?", "-?[1-9]E-?[0-9]{1,3}"];
    prop_oneof![
        4 => written.prop_map(|it| Value::Number(number(&it))),
        1 => "[-+$., 019aCRé]{0,8}".prop_map(|it| Value::Text(it.into_bytes().into())),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: seeded().cases * 8, ..seeded() })]

    #[test]
    fn any_call_gives_its_kind_of_result_or_says_why_not(
        function in select(Function::all().collect::<Vec<_>>()),
        arguments in prop::collection::vec(argument(), 0..5),
    ) {
        let arguments = &arguments[..arguments.len().min(*function.argument_counts().end())];
        match function.call(arguments, &mut context(&mut Random::default())) {
            Ok(Value::Number(_)) => prop_assert_ne!(function.result(), ResultKind::Text),
            Ok(Value::Text(_)) => {
                prop_assert!(matches!(function.result(), ResultKind::Text | ResultKind::LikeArguments));
            }
            Err(error) => prop_assert!(error.0.contains(function.name())),
        }
    }
}

#[test]
fn real_dates_are_numbered_in_order_through_400_years() {
    let dates = (16_010_101..20_010_101).filter_map(|it| Some((it, Date::from_yyyymmdd(it).ok()?)));
    let mut days = 0;
    for (written, date) in dates {
        days += 1;
        assert_eq!((date.integer(), date.yyyymmdd()), (days, written));
        assert_eq!(Date::from_integer(days), Some(date));
        assert_eq!(Date::from_yyyyddd(date.yyyyddd()), Ok(date));
    }
    assert_eq!(days, 146_097);
}
