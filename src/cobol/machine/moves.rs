//! MOVE and INITIALIZE.

use std::ops::Range;

use super::evaluate::Evaluation;
use super::execute::{Executor, Outcome};
use crate::cobol::analysis::{Constant, Operand, Place};
use crate::cobol::data::functions::Value;
use crate::cobol::data::{self, Decimal, Shape};
use crate::cobol::dialect::Dialect;
use crate::cobol::lower::{Fill, FillValue};

/// The source of a move, taken before any target changes.
pub enum Source<'a> {
    Item(&'a Shape, Vec<u8>),
    Constant(&'a Constant),
    Value(Value<'static>),
}

impl Source<'_> {
    pub fn store(&self, to: &Shape, target: &mut [u8], dialect: Dialect) {
        let takes_number = to.digit_positions().is_some();
        match self {
            Self::Item(from, bytes) => data::move_item(from, bytes, to, target, dialect),
            Self::Constant(Constant::Number { value, .. }) if takes_number => {
                data::move_number(value, to, target, dialect)
            }
            Self::Constant(Constant::Zero) if takes_number => {
                data::move_number(&Decimal::ZERO, to, target, dialect)
            }
            Self::Constant(constant) if constant.is_figurative() => {
                data::fill(&constant.characters(), to, target, dialect)
            }
            Self::Constant(constant) => {
                data::move_text(&constant.characters(), to, target, dialect)
            }
            Self::Value(Value::Number(number)) if takes_number => {
                data::move_number(number, to, target, dialect)
            }
            Self::Value(Value::Number(number)) => {
                data::move_number(&number.normalized(), to, target, dialect)
            }
            Self::Value(Value::Text(text)) => data::move_text(text, to, target, dialect),
        }
    }
}

impl Executor<'_> {
    pub(super) fn source<'o>(&self, operand: &'o Operand) -> Evaluation<Source<'o>> {
        Ok(match operand {
            Operand::Place(place) => Source::Item(&place.shape, self.bytes(place)?.to_vec()),
            Operand::Constant(constant) => Source::Constant(constant),
            Operand::Function(call) => Source::Value(self.function(call)?),
            Operand::Negation(_) | Operand::Chain(..) => {
                Source::Value(Value::Number(self.number(operand)?))
            }
        })
    }

    pub(super) fn move_to_each(&mut self, source: &Operand, targets: &[Place]) -> Outcome {
        let source = self.source(source)?;
        targets.iter().try_for_each(|target| self.store(&source, target))
    }

    pub(super) fn store(&mut self, source: &Source, target: &Place) -> Outcome {
        let range = self.locate(target)?;
        source.store(&target.shape, self.core.write(range), self.dialect);
        Ok(())
    }

    pub(super) fn store_text(&mut self, text: &[u8], target: &Place) -> Outcome {
        let range = self.locate(target)?;
        data::move_text(text, &target.shape, self.core.write(range), self.dialect);
        Ok(())
    }

    pub(super) fn store_integer(&mut self, value: i64, target: &Place) -> Outcome {
        let range = self.locate(target)?;
        match target.shape {
            Shape::Numeric(numeric)
                if numeric.scale == 0 && (0..=numeric.range().1).contains(&value.into()) =>
            {
                numeric.write_units(value.into(), self.core.write(range), self.dialect);
            }
            _ => data::move_number(
                &Decimal::from(value),
                &target.shape,
                self.core.write(range),
                self.dialect,
            ),
        }
        Ok(())
    }

    pub(super) fn initialize(&mut self, place: &Place, fills: &[Fill]) -> Outcome {
        let range = self.locate(place)?;
        for fill in fills {
            let moved;
            let bytes = match &fill.value {
                FillValue::Bytes(bytes) => bytes,
                FillValue::Moved(operand, shape) => {
                    let mut bytes = vec![0; fill.size];
                    self.source(operand)?.store(shape, &mut bytes, self.dialect);
                    moved = bytes;
                    &moved
                }
            };
            self.repeat(bytes, range.start + fill.offset..range.end, &fill.repeats);
        }
        Ok(())
    }

    /// Writes `bytes` at the start of `room`, and in each other element of these tables that lies within it.
    fn repeat(&mut self, bytes: &[u8], room: Range<usize>, tables: &[(usize, usize)]) {
        match tables {
            [] if bytes.len() <= room.len() => {
                self.core.write(room.start..room.start + bytes.len()).copy_from_slice(bytes)
            }
            [] => {}
            [(stride, count), inner @ ..] => (0..*count)
                .for_each(|index| self.repeat(bytes, room.start + index * stride..room.end, inner)),
        }
    }
}
