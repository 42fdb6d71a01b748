//! What the bytes of a data item mean.

use std::sync::Arc;

use super::editing::{NumberMask, TextMask};
use super::numeric::{Loss, NotNumeric, Numeric, SignPosition, Storage};
use super::picture::{Category, Picture};
use super::{Decimal, Rounding};
use crate::cobol::dialect::Dialect;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Group,
    Alphanumeric {
        justified: bool,
    },
    Alphabetic {
        justified: bool,
    },
    AlphanumericEdited(Arc<TextMask>),
    NumericEdited(Arc<NumberMask>),
    Numeric(Numeric),
}

/// The clauses that, with its picture, give an item its shape.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clauses {
    pub usage: Usage,
    pub sign: SignPosition,
    pub justified: bool,
    pub blank_when_zero: bool,
}

/// The usages that take a picture. For the others see [`Numeric::unsigned_native`] and its neighbours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Usage {
    #[default]
    Display,
    /// COMP-3 and PACKED-DECIMAL.
    Packed,
    /// COMP, COMP-4 and BINARY.
    Binary,
    /// COMP-5.
    Native,
    CompX,
}

/// The shape of an elementary item, and the bytes that it takes.
pub struct SizedShape {
    pub shape: Shape,
    pub size: usize,
}

impl SizedShape {
    /// A clause that does not suit the picture is ignored.
    pub fn of(picture: &Picture, clauses: Clauses) -> Self {
        let Clauses { usage, justified, blank_when_zero, .. } = clauses;
        let edited = || Shape::NumericEdited(Arc::new(NumberMask::new(picture, blank_when_zero)));
        let shape = match picture.category() {
            Category::Alphanumeric
                if matches!(usage, Usage::CompX | Usage::Native) && picture.size() <= 8 =>
            {
                Shape::Numeric(Numeric::of_bytes(picture.size() as u8, usage))
            }
            Category::Alphanumeric => Shape::Alphanumeric { justified },
            Category::Alphabetic => Shape::Alphabetic { justified },
            Category::AlphanumericEdited => {
                Shape::AlphanumericEdited(Arc::new(TextMask::new(picture)))
            }
            Category::NumericEdited => edited(),
            Category::Numeric if blank_when_zero && usage == Usage::Display => edited(),
            Category::Numeric => Shape::Numeric(Numeric::of(picture, usage, clauses.sign)),
        };
        let size = shape.numeric().map_or(picture.size(), |numeric| numeric.size());
        Self { shape, size }
    }
}

impl Shape {
    /// Plain characters, as in a literal or a reference-modified item.
    pub const TEXT: Self = Self::Alphanumeric { justified: false };

    // BRIDGE Shape::of -> SizedShape::of, which gives SizedShape { shape, size }
    pub fn of(picture: &Picture, clauses: Clauses) -> (Self, usize) {
        let SizedShape { shape, size } = SizedShape::of(picture, clauses);
        (shape, size)
    }

    /// `None` for a group.
    pub fn category(&self) -> Option<Category> {
        Some(match self {
            Self::Group => return None,
            Self::Alphanumeric { .. } => Category::Alphanumeric,
            Self::Alphabetic { .. } => Category::Alphabetic,
            Self::AlphanumericEdited(_) => Category::AlphanumericEdited,
            Self::NumericEdited(_) => Category::NumericEdited,
            Self::Numeric(_) => Category::Numeric,
        })
    }

    pub fn numeric(&self) -> Option<Numeric> {
        match self {
            Self::Numeric(numeric) => Some(*numeric),
            _ => None,
        }
    }

    pub fn is_justified(&self) -> bool {
        matches!(
            self,
            Self::Alphanumeric { justified: true } | Self::Alphabetic { justified: true }
        )
    }

    pub fn has_separate_sign(&self) -> bool {
        self.is_display()
            && self.numeric().is_some_and(|numeric| numeric.size() > numeric.digits as usize)
    }

    /// Whether the bytes are characters, rather than packed, binary or floating-point.
    pub fn is_display(&self) -> bool {
        self.numeric().is_none_or(|numeric| matches!(numeric.storage, Storage::Display(_)))
    }

    /// The decimals that a number stored here keeps.
    pub fn scale(&self) -> i32 {
        self.digit_positions().map_or(0, |numeric| numeric.scale)
    }

    /// The value for arithmetic. An edited number is de-edited, and text is read as its digits.
    pub fn read(&self, bytes: &[u8], dialect: Dialect) -> Result<Decimal, NotNumeric> {
        match self {
            Self::Numeric(numeric) => numeric.read(bytes, dialect),
            Self::NumericEdited(mask) => Ok(mask.read(bytes)),
            _ => super::moves::number_in_text(bytes).ok_or(NotNumeric),
        }
    }

    /// The value for a MOVE or a comparison, whatever the bytes hold.
    pub fn read_leniently(&self, bytes: &[u8]) -> Decimal {
        match self {
            Self::Numeric(numeric) => numeric.read_leniently(bytes),
            _ => self.read(bytes, Dialect::Standard).unwrap_or_default(),
        }
    }

    /// `value` as ROUNDED leaves it for this item.
    pub fn round(&self, value: &Decimal, mode: Rounding) -> Decimal {
        match self {
            Self::Numeric(numeric) if numeric.is_float() => value.clone(),
            _ => value.round(self.scale(), mode),
        }
    }

    /// Whether storing `value` would keep all its high digits: if not, it is a size error.
    pub fn fits(&self, value: &Decimal) -> bool {
        self.digit_positions().is_none_or(|numeric| numeric.fits(value))
    }

    /// Stores a number, dropping the decimals and high digits that have no place.
    pub fn store(&self, value: &Decimal, bytes: &mut [u8], dialect: Dialect) -> Loss {
        match self {
            Self::Numeric(numeric) => numeric.store(value, bytes, dialect),
            Self::NumericEdited(mask) => mask.store(value, bytes),
            _ => {
                super::move_text(value.abs().to_string().as_bytes(), self, bytes, dialect);
                Loss::Nothing
            }
        }
    }

    /// The digits, scale and sign of a numeric or numeric-edited item.
    pub fn digit_positions(&self) -> Option<Numeric> {
        match self {
            Self::NumericEdited(mask) => Some(mask.numeric()),
            _ => self.numeric(),
        }
    }
}
