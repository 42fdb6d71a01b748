//! The functions of the calendar.

use super::{FunctionError, FunctionResult, Invocation, needs};
use crate::cobol::data::Decimal;
use crate::cobol::data::calendar::{Date, WrongPart};

/// How far after this year a two-digit year may lie, unless the call says.
const USUAL_YEARS_AHEAD: i64 = 50;

/// The date of the day number that is the argument.
pub(super) fn day(call: &Invocation) -> FunctionResult<Date> {
    let number = call.number(0)?;
    Date::from_integer(call.integer(0)?)
        .ok_or_else(|| needs("a day number from 1 to 3067671 (31 December 9999)", number))
}

pub(super) fn integer_of_date(call: &mut Invocation) -> FunctionResult<Decimal> {
    let number = call.number(0)?;
    let date = Date::from_yyyymmdd(call.integer(0)?);
    Ok(date.map_err(|part| not_a_date("YYYYMMDD", &number, part))?.integer().into())
}

pub(super) fn integer_of_day(call: &mut Invocation) -> FunctionResult<Decimal> {
    let number = call.number(0)?;
    let date = Date::from_yyyyddd(call.integer(0)?);
    Ok(date.map_err(|part| not_a_date("YYYYDDD", &number, part))?.integer().into())
}

pub(super) fn test_date(call: &mut Invocation) -> FunctionResult<Decimal> {
    Ok(Decimal::from(match Date::from_yyyymmdd(call.integer(0)?) {
        Ok(_) => 0,
        Err(WrongPart::Year) => 1,
        Err(WrongPart::Month) => 2,
        Err(WrongPart::Day) => 3,
    }))
}

pub(super) fn test_day(call: &mut Invocation) -> FunctionResult<Decimal> {
    Ok(Decimal::from(match Date::from_yyyyddd(call.integer(0)?) {
        Ok(_) => 0,
        Err(WrongPart::Year) => 1,
        Err(WrongPart::Month | WrongPart::Day) => 2,
    }))
}

/// Gives a century to a date with a two-digit year, by a sliding window. `year_unit` is what one
/// year adds to the date as a number: 10,000 for YYMMDD.
pub(super) fn with_century(call: &Invocation, year_unit: i64) -> FunctionResult<Decimal> {
    let date = call.integer_in(0, 0..=100 * year_unit - 1)?;
    let this_year = match call.arguments.len() {
        3.. => call.integer_in(2, 1601..=9999)?,
        _ => call.context.clock.now().year.into(),
    };
    let ahead = match call.arguments.len() {
        2.. => call.integer_in(1, 1700 - this_year..=9999 - this_year)?,
        _ => USUAL_YEARS_AHEAD,
    };
    let latest = this_year + ahead;
    let year = latest - (latest - date / year_unit).rem_euclid(100);
    Ok((year * year_unit + date % year_unit).into())
}

fn not_a_date(form: &str, number: &Decimal, part: WrongPart) -> FunctionError {
    let why = match part {
        WrongPart::Year => "the year must be from 1601 to 9999",
        WrongPart::Month => "there is no such month",
        WrongPart::Day => "there is no such day",
    };
    needs(&format!("a date as {form}"), format!("{number}: {why}"))
}
