//! Values that are known before the run: literals, figurative constants and named constants.

use smol_str::SmolStr;

use crate::cobol::data::Decimal;

#[derive(Clone, Debug)]
pub enum Constant {
    /// The spelling matters where a number is used as text: `007` is three characters.
    Number {
        value: Decimal,
        written: SmolStr,
    },
    Text(Vec<u8>),
    /// `ALL literal`, and every figurative constant but ZERO. Never empty.
    Repeated(Vec<u8>),
    Zero,
}

impl Constant {
    pub fn spaces() -> Self {
        Self::Repeated(vec![b' '])
    }

    pub fn integer(value: i64) -> Self {
        Self::Number { value: Decimal::from(value), written: smol_str::format_smolstr!("{value}") }
    }

    pub fn number(value: Decimal) -> Self {
        Self::Number { written: smol_str::format_smolstr!("{value}"), value }
    }

    pub fn as_number(&self) -> Option<Decimal> {
        match self {
            Self::Number { value, .. } => Some(value.clone()),
            Self::Zero => Some(Decimal::ZERO),
            Self::Text(_) | Self::Repeated(_) => None,
        }
    }

    pub fn as_integer(&self) -> Option<i64> {
        match self {
            Self::Number { value, .. } if value.is_integer() => value.to_i64(),
            Self::Zero => Some(0),
            Self::Number { .. } | Self::Text(_) | Self::Repeated(_) => None,
        }
    }

    /// Its characters, once. A number loses its sign and point.
    pub fn characters(&self) -> std::borrow::Cow<'_, [u8]> {
        match self {
            Self::Number { written, .. } => written.bytes().filter(u8::is_ascii_digit).collect(),
            Self::Text(text) | Self::Repeated(text) => text.into(),
            Self::Zero => b"0".into(),
        }
    }

    /// Whether it takes the length of whatever it is moved to or compared with.
    pub fn is_figurative(&self) -> bool {
        matches!(self, Self::Repeated(_) | Self::Zero)
    }
}
