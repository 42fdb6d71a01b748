//! The functions of arithmetic, of interest and of chance.

use super::{FunctionResult, Invocation};
use crate::cobol::data::decimal::QUOTIENT_DECIMALS;
use crate::cobol::data::{Decimal, Rounding};

/// The last number whose factorial has fewer than 1,000 digits.
const MAX_FACTORIAL: i64 = 449;

const RANDOM_DECIMALS: u32 = 9;

/// Where RANDOM is in its sequence. Until a program gives a seed, the time of day is the seed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Random(Option<u64>);

/// SplitMix64, so that a seed gives the same sequence on every machine and in every version.
pub(super) fn random(call: &mut Invocation) -> FunctionResult<Decimal> {
    let state = match (call.arguments, call.context.random.0) {
        ([], Some(state)) => state,
        ([], None) => {
            let now = call.context.clock.now();
            let parts = [now.month, now.day, now.hour, now.minute, now.second, now.hundredths];
            parts.into_iter().fold(u64::from(now.year), |seed, part| seed * 100 + u64::from(part))
        }
        _ => {
            let seed = call.number(0)?.normalized();
            seed.mantissa_at(seed.scale().max(0)) & u64::MAX
        }
    };
    let mut bits = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    call.context.random.0 = Some(bits);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^= bits >> 31;
    Ok(Decimal::new((bits % 10u64.pow(RANDOM_DECIMALS)).into(), RANDOM_DECIMALS as i32))
}

/// The argument of ASIN or ACOS.
pub(super) fn ratio(call: &Invocation) -> FunctionResult<Decimal> {
    call.number_that(0, "a number from -1 to 1", |number| number.abs() <= Decimal::ONE)
}

pub(super) fn positive(call: &Invocation) -> FunctionResult<Decimal> {
    call.number_that(0, "a number above zero", |number| *number > Decimal::ZERO)
}

pub(super) fn not_negative(call: &Invocation) -> FunctionResult<Decimal> {
    call.number_that(0, "a number that is not negative", |number| !number.is_negative())
}

pub(super) fn sign(call: &mut Invocation) -> FunctionResult<Decimal> {
    Ok(Decimal::from(call.number(0)?.cmp(&Decimal::ZERO) as i64))
}

pub(super) fn floor(call: &mut Invocation) -> FunctionResult<Decimal> {
    Ok(call.number(0)?.round(0, Rounding::TowardLesser))
}

pub(super) fn fraction_part(call: &mut Invocation) -> FunctionResult<Decimal> {
    let number = call.number(0)?;
    Ok(&number - &number.truncate(0))
}

/// REM, which has the sign of the dividend.
pub(super) fn remainder(call: &mut Invocation) -> FunctionResult<Decimal> {
    let number = call.number(0)?;
    let divisor = call.number(1)?;
    Ok(&number - &(&number.divide_to(&divisor, 0)? * &divisor))
}

/// MOD, which has the sign of the divisor.
pub(super) fn modulus(call: &mut Invocation) -> FunctionResult<Decimal> {
    let left = remainder(call)?;
    let divisor = call.number(1)?;
    let has_other_sign = !left.is_zero() && left.is_negative() != divisor.is_negative();
    Ok(if has_other_sign { &left + &divisor } else { left })
}

pub(super) fn factorial(call: &mut Invocation) -> FunctionResult<Decimal> {
    let factors = (2..=call.integer_in(0, 0..=MAX_FACTORIAL)?).map(Decimal::from);
    Ok(factors.fold(Decimal::ONE, |product, factor| &product * &factor))
}

pub(super) fn annuity(call: &mut Invocation) -> FunctionResult<Decimal> {
    let rate = call.number_that(0, "a rate that is not negative", |rate| !rate.is_negative())?;
    let periods = call.number_that(1, "at least 1 period", |it| *it >= Decimal::ONE)?.truncate(0);
    if rate.is_zero() {
        return Ok(Decimal::ONE.divide(&periods, 0)?);
    }
    let growth = (&Decimal::ONE + &rate).power(&periods)?;
    Ok((&rate * &growth).divide_to(&(&growth - &Decimal::ONE), QUOTIENT_DECIMALS)?)
}

pub(super) fn present_value(call: &mut Invocation) -> FunctionResult<Decimal> {
    let rate = call.number_that(0, "a rate above -1", |rate| *rate > Decimal::from(-1))?;
    let growth = &Decimal::ONE + &rate;
    let mut value = Decimal::ZERO;
    for index in (1..call.arguments.len()).rev() {
        value = (&value + &call.number(index)?).divide(&growth, 0)?;
    }
    Ok(value)
}
