//! Powers, roots, logarithms and trigonometry.
//!
//! A result that cannot be exact is worked out with digits to spare and then rounded, so that
//! `4 ** 0.5` is 2 and never 1.99….

use std::sync::LazyLock;

use dashu_float::DBig;
use dashu_float::math::FpResult;
use dashu_int::ops::{BitTest, SquareRoot, UnsignedAbs};

use super::{ArithmeticError, Decimal, Rounding};

type MathResult = Result<Decimal, ArithmeticError>;

/// The significant digits that an inexact result is worked out to.
const WORKING_DIGITS: usize = 48;
/// The significant digits that it is then rounded to.
const KEPT_DIGITS: i32 = 38;
/// How many of those are not trusted when an exponent is itself a truncated quotient.
const DOUBTFUL_DIGITS: i32 = 4;
/// The largest `q` for which the exponent of a negative number is recognised as a fraction `p / q`.
const MAX_ROOT: i64 = 99;
/// Fewer than π has, so that the sine of π is zero.
const KEPT_TRIGONOMETRIC_DECIMALS: i32 = 36;
/// A whole power keeps all its whole digits, and decimals up to this many digits in all.
const POWER_DIGITS: i32 = 100;
/// A result with more whole digits is too large, and one with more leading zeros is zero.
const MAX_MAGNITUDE: i32 = 1000;

pub(super) static PI: LazyLock<Decimal> = LazyLock::new(|| rounded(DBig::pi(WORKING_DIGITS)));
pub(super) static E: LazyLock<Decimal> = LazyLock::new(|| rounded(float(&Decimal::ONE).exp()));

impl Decimal {
    pub fn power(&self, exponent: &Self) -> MathResult {
        if self.is_zero() {
            let is_defined = *exponent > Self::ZERO;
            return if is_defined { Ok(Self::ZERO) } else { Err(ArithmeticError::Undefined) };
        }
        if exponent.is_integer() {
            return self.whole_power(exponent);
        }
        if self.is_negative() {
            let magnitude = self.abs().power(exponent)?;
            return Ok(if is_odd_numerator(exponent)? { -&magnitude } else { magnitude });
        }
        if *exponent == Self::new(5, 1) {
            return self.square_root();
        }
        let power = exp(float(self).ln() * float(exponent))?;
        // An exponent such as 1 / 3 was itself cut short, which spoils the last digits.
        let spoilt = if exponent.normalized().scale() > KEPT_DIGITS { DOUBTFUL_DIGITS } else { 0 };
        Ok(power.round(KEPT_DIGITS - spoilt - power.magnitude(), Rounding::default()))
    }

    pub(super) fn square_root(&self) -> MathResult {
        if self.is_negative() {
            return Err(ArithmeticError::Undefined);
        }
        let scale = KEPT_DIGITS.max(self.scale()) + 1;
        let root = Self::from_big(self.mantissa_at(scale * 2).sqrt().into(), scale);
        Ok(root.round(scale - 1, Rounding::default()))
    }

    pub(super) fn exp(&self) -> MathResult {
        exp(float(self))
    }

    pub(super) fn ln(&self) -> MathResult {
        ln(self).map(rounded)
    }

    pub(super) fn log10(&self) -> MathResult {
        Ok(rounded(ln(self)? / ln(&Self::from(10))?))
    }

    pub(super) fn sin(&self) -> MathResult {
        trigonometric(self, |x| x.context().sin(x.repr()))
    }

    pub(super) fn cos(&self) -> MathResult {
        trigonometric(self, |x| x.context().cos(x.repr()))
    }

    pub(super) fn tan(&self) -> MathResult {
        trigonometric(self, DBig::tan)
    }

    pub(super) fn asin(&self) -> MathResult {
        trigonometric(self, DBig::asin)
    }

    pub(super) fn acos(&self) -> MathResult {
        trigonometric(self, DBig::acos)
    }

    pub(super) fn atan(&self) -> MathResult {
        trigonometric(self, |x| x.context().atan(x.repr()))
    }

    /// By repeated squaring.
    fn whole_power(&self, exponent: &Self) -> MathResult {
        let bits = exponent.mantissa_at(0).unsigned_abs();
        let mut power = Self::ONE;
        for bit in (0..bits.bit_len()).rev() {
            power = &power * &power;
            if bits.bit(bit) {
                power = &power * self;
            }
            let magnitude = power.magnitude();
            if magnitude.abs() > MAX_MAGNITUDE {
                let is_large = (magnitude > 0) != exponent.is_negative();
                return if is_large { Err(ArithmeticError::TooLarge) } else { Ok(Self::ZERO) };
            }
            power = power.truncate((POWER_DIGITS - magnitude).max(0));
        }
        if exponent.is_negative() {
            return Self::ONE.divide(&power, KEPT_DIGITS + power.magnitude());
        }
        Ok(power)
    }
}

/// A negative number has a power `p / q` only if `q` is odd. This finds such a fraction, even
/// behind the truncated decimals of `1 / 3`, and tells whether `p` is odd.
fn is_odd_numerator(exponent: &Decimal) -> Result<bool, ArithmeticError> {
    let numerator = |denominator| {
        (exponent * &Decimal::from(denominator))
            .round(KEPT_DIGITS - DOUBTFUL_DIGITS, Rounding::default())
    };
    let whole = (3..=MAX_ROOT).step_by(2).map(numerator).find(Decimal::is_integer);
    Ok(whole.ok_or(ArithmeticError::Undefined)?.mantissa_at(0).bit(0))
}

fn exp(exponent: DBig) -> MathResult {
    // The natural logarithm of 10 is about 2.3.
    let limit = DBig::from(MAX_MAGNITUDE * 23 / 10);
    if exponent > limit {
        Err(ArithmeticError::TooLarge)
    } else if exponent < -limit {
        Ok(Decimal::ZERO)
    } else {
        Ok(rounded(exponent.with_precision(WORKING_DIGITS).value().exp()))
    }
}

fn ln(number: &Decimal) -> Result<DBig, ArithmeticError> {
    if *number > Decimal::ZERO { Ok(float(number).ln()) } else { Err(ArithmeticError::Undefined) }
}

fn trigonometric(number: &Decimal, function: fn(&DBig) -> FpResult<10>) -> MathResult {
    if number.magnitude() > MAX_MAGNITUDE {
        return Err(ArithmeticError::TooLarge);
    }
    let number = float(number);
    let result = function(&number).ok(&number.context()).ok_or(ArithmeticError::Undefined)?;
    Ok(rounded(result.value()).round(KEPT_TRIGONOMETRIC_DECIMALS, Rounding::default()))
}

fn float(number: &Decimal) -> DBig {
    let exact = DBig::from_parts(number.mantissa_at(number.scale()), -number.scale() as isize);
    exact.with_precision(WORKING_DIGITS).value()
}

fn rounded(float: DBig) -> Decimal {
    let (mantissa, exponent) = float.into_repr().into_parts();
    let number = Decimal::from_big(mantissa, -exponent as i32);
    number.round(KEPT_DIGITS - number.magnitude(), Rounding::default())
}
