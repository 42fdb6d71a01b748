//! Exact decimal numbers of any size.
//!
//! Addition, subtraction and multiplication lose nothing. A quotient is truncated, to more decimals
//! than any item holds, and is rounded only when it is stored. Values that differ only in trailing
//! zeros are equal, but keep their scales.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// The fewest decimals that a quotient keeps.
pub(super) const QUOTIENT_DECIMALS: i32 = 40;

/// The largest exponent that may be written after the `E` of a number.
const MAX_WRITTEN_EXPONENT: u32 = 9999;

/// `mantissa` × 10<sup>−`scale`</sup>. A mantissa of up to 128 bits needs no allocation.
#[derive(Clone, Debug, Default)]
pub struct Decimal {
    mantissa: IBig,
    scale: i32,
}

/// The sign of a number that is kept apart from its digits. Zero is positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sign {
    Positive,
    Negative,
}

impl Sign {
    #[inline]
    pub fn of(units: i128) -> Self {
        if units < 0 { Self::Negative } else { Self::Positive }
    }

    /// `+` or `-`.
    #[inline]
    pub fn character(self) -> u8 {
        match self {
            Self::Positive => b'+',
            Self::Negative => b'-',
        }
    }
}

/// The modes of ROUNDED. Plain ROUNDED is the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rounding {
    #[default]
    NearestAwayFromZero,
    NearestEven,
    NearestTowardZero,
    AwayFromZero,
    TowardGreater,
    TowardLesser,
    Truncation,
    /// Truncates; a value that this changes is a size error, which the caller finds by comparing.
    Prohibited,
}

/// Why an operation has no result. Each is a size error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArithmeticError {
    DivisionByZero,
    TooLarge,
    /// Zero to a power that is not positive, or an even root of a negative number.
    Undefined,
}

/// 10<sup>`exponent`</sup>, if an `i128` holds it.
#[inline]
pub fn power_of_ten(exponent: u32) -> Option<i128> {
    static POWERS: [i128; 39] = {
        let mut powers = [1; 39];
        let mut index = 1;
        while index < powers.len() {
            powers[index] = powers[index - 1] * 10;
            index += 1;
        }
        powers
    };
    POWERS.get(exponent as usize).copied()
}

impl Decimal {
    pub const ZERO: Self = Self { mantissa: IBig::ZERO, scale: 0 };
    pub const ONE: Self = Self { mantissa: IBig::ONE, scale: 0 };

    pub fn new(mantissa: i128, scale: i32) -> Self {
        Self { mantissa: mantissa.into(), scale }
    }

    /// Reads `-12.5`, `+.5` or `1.5E-3`, keeping the decimals as written. A comma may be the point.
    pub fn parse(text: &str) -> Option<Self> {
        let (number, exponent) = match text.split_once(['E', 'e']) {
            Some((number, exponent)) => (number, exponent.parse::<i32>().ok()?),
            None => (text, 0),
        };
        let unsigned = number.strip_prefix(['+', '-']).unwrap_or(number);
        let (whole, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
        let digits = || whole.bytes().chain(fraction.bytes());
        if digits().next().is_none()
            || !digits().all(|byte| byte.is_ascii_digit())
            || exponent.unsigned_abs() > MAX_WRITTEN_EXPONENT
        {
            return None;
        }
        let mantissa = match whole.len() + fraction.len() {
            // So many digits fit an `i128`.
            ..=38 => digits().fold(0, |sum, digit| sum * 10 + i128::from(digit - b'0')).into(),
            _ => [whole, fraction].concat().parse().ok()?,
        };
        let value = Self { mantissa, scale: i32::try_from(fraction.len()).ok()? - exponent };
        Some(if number.starts_with('-') { -&value } else { value })
    }

    /// The shortest decimal that reads back as `value`; zero if that is not a number.
    pub fn from_f64(value: f64) -> Self {
        Self::parse(&format!("{value:e}")).unwrap_or_default()
    }

    pub fn to_f64(&self) -> f64 {
        format!("{}e{}", self.mantissa, -self.scale).parse().unwrap_or_default()
    }

    /// The whole part, if it fits.
    pub fn to_i64(&self) -> Option<i64> {
        self.units(0)?.try_into().ok()
    }

    /// The value in units of 10<sup>−`scale`</sup>, truncated, if that fits.
    pub fn units(&self, scale: i32) -> Option<i128> {
        self.mantissa_at(scale).try_into().ok()
    }

    /// The number of decimals held, trailing zeros included.
    pub fn scale(&self) -> i32 {
        self.scale
    }

    pub fn is_zero(&self) -> bool {
        self.mantissa.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        self.mantissa < IBig::ZERO
    }

    pub fn is_integer(&self) -> bool {
        self.scale <= 0 || (&self.mantissa % ten_to(self.scale.unsigned_abs())).is_zero()
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The quotient, truncated to at least 40 decimals and to more than `target_scale`.
    pub fn divide(&self, divisor: &Self, target_scale: i32) -> Result<Self, ArithmeticError> {
        let scale = QUOTIENT_DECIMALS.max(target_scale + 2).max(self.scale - divisor.scale);
        self.divide_to(divisor, scale)
    }

    /// The quotient, truncated to exactly `scale` decimals.
    pub fn divide_to(&self, divisor: &Self, scale: i32) -> Result<Self, ArithmeticError> {
        if divisor.is_zero() {
            return Err(ArithmeticError::DivisionByZero);
        }
        Ok(Self { mantissa: self.mantissa_at(scale + divisor.scale) / &divisor.mantissa, scale })
    }

    /// Drops the decimals beyond `scale`.
    pub fn truncate(&self, scale: i32) -> Self {
        let scale = scale.min(self.scale);
        Self { mantissa: self.mantissa_at(scale), scale }
    }

    /// Rounds to `scale` decimals.
    pub fn round(&self, scale: i32, mode: Rounding) -> Self {
        if scale >= self.scale {
            return self.clone();
        }
        let unit = ten_to(self.scale.abs_diff(scale));
        let (kept, dropped) = (&self.mantissa).div_rem(&unit);
        let goes_away_from_zero = !dropped.is_zero() && {
            let against_half = (dropped.unsigned_abs() * 2u8).cmp(&unit.unsigned_abs());
            match mode {
                Rounding::NearestAwayFromZero => against_half.is_ge(),
                Rounding::NearestEven => {
                    against_half.is_gt() || against_half.is_eq() && kept.bit(0)
                }
                Rounding::NearestTowardZero => against_half.is_gt(),
                Rounding::AwayFromZero => true,
                Rounding::TowardGreater => !self.is_negative(),
                Rounding::TowardLesser => self.is_negative(),
                Rounding::Truncation | Rounding::Prohibited => false,
            }
        };
        Self {
            mantissa: if goes_away_from_zero { kept + self.mantissa.signum() } else { kept },
            scale,
        }
    }

    /// The same value with no trailing zeros among its decimals.
    pub fn normalized(&self) -> Self {
        let mut value = if self.is_zero() { Self::ZERO } else { self.clone() };
        for step in [16_i32, 4, 1] {
            let unit = ten_to(step.unsigned_abs());
            while value.scale >= step && (&value.mantissa % &unit).is_zero() {
                value = Self { mantissa: value.mantissa / &unit, scale: value.scale - step };
            }
        }
        value
    }

    /// The value times 10<sup>`places`</sup>.
    pub(super) fn shifted(&self, places: i32) -> Self {
        Self { mantissa: self.mantissa.clone(), scale: self.scale - places }
    }

    /// The number of digits before the point: 3 for 123.4, 0 for 0.5, −1 for 0.05.
    pub(super) fn magnitude(&self) -> i32 {
        if self.is_zero() {
            return 0;
        }
        (&self.mantissa).unsigned_abs().ilog(&UBig::from(10u8)) as i32 + 1 - self.scale
    }

    pub(super) fn from_big(mantissa: IBig, scale: i32) -> Self {
        Self { mantissa, scale }
    }

    /// The value in units of 10<sup>−`scale`</sup>, truncated.
    pub fn mantissa_at(&self, scale: i32) -> IBig {
        match scale.cmp(&self.scale) {
            Ordering::Equal => self.mantissa.clone(),
            Ordering::Greater => &self.mantissa * ten_to(scale.abs_diff(self.scale)),
            Ordering::Less => &self.mantissa / ten_to(scale.abs_diff(self.scale)),
        }
    }
}

impl From<i64> for Decimal {
    fn from(value: i64) -> Self {
        Self { mantissa: value.into(), scale: 0 }
    }
}

impl Add for &Decimal {
    type Output = Decimal;

    fn add(self, other: Self) -> Decimal {
        let scale = self.scale.max(other.scale);
        Decimal { mantissa: self.mantissa_at(scale) + other.mantissa_at(scale), scale }
    }
}

impl Sub for &Decimal {
    type Output = Decimal;

    fn sub(self, other: Self) -> Decimal {
        let scale = self.scale.max(other.scale);
        Decimal { mantissa: self.mantissa_at(scale) - other.mantissa_at(scale), scale }
    }
}

impl Mul for &Decimal {
    type Output = Decimal;

    fn mul(self, other: Self) -> Decimal {
        Decimal { mantissa: &self.mantissa * &other.mantissa, scale: self.scale + other.scale }
    }
}

impl Neg for &Decimal {
    type Output = Decimal;

    fn neg(self) -> Decimal {
        Decimal { mantissa: -&self.mantissa, scale: self.scale }
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        let scale = self.scale.max(other.scale);
        self.mantissa_at(scale).cmp(&other.mantissa_at(scale))
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}

/// Shows the value plainly, without needless zeros: `2`, `-12.5`, `0.05`.
impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = self.normalized();
        let decimals = value.scale.max(0);
        let mut text = value.mantissa_at(decimals).unsigned_abs().to_string();
        if let decimals @ 1.. = decimals as usize {
            text.insert_str(0, &"0".repeat((decimals + 1).saturating_sub(text.len())));
            text.insert(text.len() - decimals, '.');
        }
        formatter.pad_integral(!self.is_negative(), "", &text)
    }
}

pub(super) fn ten_to(exponent: u32) -> IBig {
    power_of_ten(exponent).map_or_else(|| IBig::from(10).pow(exponent as usize), IBig::from)
}
