//! What the bytes of a data item mean: its category, and how it is stored or edited.
//!
//! The shape of text has no size, since that comes with the bytes. Reading and storing a value by
//! its shape are in `moves`.

use std::sync::Arc;

use super::editing::{NumberMask, TextMask};
use super::numeric::{Numeric, SignPosition, Storage, Usage};
use super::picture::{Category, Picture};
use super::{Decimal, Rounding};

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

/// The shape of an elementary item, and the bytes that it takes.
#[derive(Clone, Debug)]
pub struct SizedShape {
    pub shape: Shape,
    pub size: usize,
}

impl SizedShape {
    /// A clause that does not suit the picture is ignored.
    pub fn of(picture: &Picture, clauses: Clauses) -> Self {
        let Clauses { usage, justified, blank_when_zero, .. } = clauses;
        let edited = || {
            let mask = NumberMask::new(picture);
            Shape::NumericEdited(Arc::new(if blank_when_zero {
                mask.blank_when_zero()
            } else {
                mask
            }))
        };
        // With COMP-X or COMP-5, `PIC X(n)` is a binary number of `n` bytes.
        let binary =
            u8::try_from(picture.size()).ok().filter(|&bytes| bytes <= 8).and_then(|bytes| {
                match usage {
                    Usage::CompX => Some(Storage::CompX { bytes }),
                    Usage::Native => Some(Storage::Native { bytes }),
                    Usage::Display | Usage::Packed | Usage::Binary => None,
                }
            });
        let shape = match picture.category() {
            Category::Alphanumeric => match binary {
                Some(storage) => Shape::Numeric(Numeric::filling(storage)),
                None => Shape::Alphanumeric { justified },
            },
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
        self.numeric().is_some_and(Numeric::has_separate_sign)
    }

    /// Whether the bytes are characters, rather than packed, binary or floating-point.
    pub fn is_display(&self) -> bool {
        self.numeric().is_none_or(|numeric| matches!(numeric.storage, Storage::Display(_)))
    }

    /// The decimals that a number stored here keeps.
    pub fn scale(&self) -> i32 {
        self.digit_positions().map_or(0, |numeric| numeric.scale)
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

    /// The digits, scale and sign of a numeric or numeric-edited item.
    pub fn digit_positions(&self) -> Option<Numeric> {
        match self {
            Self::NumericEdited(mask) => Some(mask.numeric()),
            _ => self.numeric(),
        }
    }
}
