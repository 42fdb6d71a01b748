//! MOVE and INITIALIZE.

use std::ops::Range;

use super::evaluate::EvalResult;
use super::execute::{ExecResult, Executor};
use crate::cobol::analysis::{Constant, Operand, Place};
use crate::cobol::data::functions::Value;
use crate::cobol::data::{self, Decimal, Shape};
use crate::cobol::dialect::Dialect;
use crate::cobol::lower::{Fill, FillValue, Repetition};

/// The sending operand of a move. It is read once, before any target changes, because a target may
/// overlap it or be its subscript.
pub enum MoveSource<'a> {
    Item(&'a Shape, Vec<u8>),
    Constant(&'a Constant),
    Value(Value<'static>),
}

impl MoveSource<'_> {
    /// Moves it to the bytes of an item of the shape `to`.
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
    pub(super) fn source<'o>(&self, operand: &'o Operand) -> EvalResult<MoveSource<'o>> {
        Ok(match operand {
            Operand::Place(place) => MoveSource::Item(&place.shape, self.bytes(place)?.to_vec()),
            Operand::Constant(constant) => MoveSource::Constant(constant),
            Operand::Function(call) => MoveSource::Value(self.function(call)?),
            Operand::Negation(_) | Operand::Chain(..) => {
                MoveSource::Value(Value::Number(self.number(operand)?))
            }
        })
    }

    pub(super) fn move_to_each(&mut self, source: &Operand, targets: &[Place]) -> ExecResult {
        let source = self.source(source)?;
        targets.iter().try_for_each(|target| self.store(&source, target))
    }

    pub(super) fn store(&mut self, source: &MoveSource, target: &Place) -> ExecResult {
        let range = self.locate(target)?;
        source.store(&target.shape, self.core.write(range), self.dialect);
        Ok(())
    }

    pub(super) fn store_text(&mut self, text: &[u8], target: &Place) -> ExecResult {
        let range = self.locate(target)?;
        data::move_text(text, &target.shape, self.core.write(range), self.dialect);
        Ok(())
    }

    /// Stores as MOVE would. A count that fits, as nearly all do, needs no `Decimal`.
    pub(super) fn store_integer(&mut self, value: i64, target: &Place) -> ExecResult {
        let range = self.locate(target)?;
        match target.shape {
            Shape::Numeric(numeric)
                if numeric.scale == 0 && (0..=numeric.limits().most).contains(&value.into()) =>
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

    pub(super) fn initialize(&mut self, place: &Place, fills: &[Fill]) -> ExecResult {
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

    /// Writes `bytes` at the start of `room`, and in each other element of `tables` that lies
    /// within it. `room` ends early when a table depends on a count.
    fn repeat(&mut self, bytes: &[u8], room: Range<usize>, tables: &[Repetition]) {
        match tables {
            [] if bytes.len() <= room.len() => {
                self.core.write(room.start..room.start + bytes.len()).copy_from_slice(bytes)
            }
            [] => {}
            [Repetition { stride, count }, inner @ ..] => (0..*count)
                .for_each(|index| self.repeat(bytes, room.start + index * stride..room.end, inner)),
        }
    }
}
