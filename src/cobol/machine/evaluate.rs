//! Evaluation on the general path: the addresses of places, the values of operands and the truth of
//! conditions.
//!
//! Nothing here writes to memory, so the debugger can use it to look at a paused program.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::Range;

use super::codes;
use super::execute::{Executor, NoticeText};
use super::fast::Codec;
use crate::cobol::analysis::{
    Argument, Base, Condition, Constant, FunctionCall, Operand, Place, Slice, VariableTable,
};
use crate::cobol::data::functions::{FunctionContext, Parameter, Value};
use crate::cobol::data::{self, ArithmeticError, Decimal, Shape};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{ChainLink, Operator};

pub type EvalResult<T> = Result<T, Box<Diagnostic>>;

/// What any arithmetic operator but `**` costs, in fast steps.
const OPERATOR_COST: usize = 8;

/// What a function or a power costs, in fast steps.
const FUNCTION_COST: usize = 200;

impl Executor<'_> {
    /// The bytes that a place stands for now, with its subscripts, its OCCURS DEPENDING ON and its
    /// reference modification checked. They always lie within memory.
    pub fn locate(&self, place: &Place) -> EvalResult<Range<usize>> {
        let base = match place.base {
            Base::Static => 0,
            Base::Pointer(cell) => Some(self.core.pointer(cell))
                .filter(|&address| address != 0)
                .ok_or_else(|| self.not_passed(place))?,
        };
        let mut start = base + place.offset;
        for subscript in &place.subscripts {
            let value = self.integer(&subscript.value)?;
            match usize::try_from(value) {
                Ok(number) if (1..=subscript.count).contains(&number) => {
                    start += (number - 1) * subscript.stride
                }
                _ => return Err(self.bad_subscript(place, subscript, value)),
            }
        }
        let mut range = start..start + place.size;
        if let Some(table) = &place.variable_table {
            range.end -= (table.most - self.occurrences(table)?) * table.stride;
        }
        if let Some(slice) = &place.slice {
            range = self.slice(range, slice, place.span)?;
        }
        self.charge_for_bytes(range.len());
        if range.end <= self.core.size() { Ok(range) } else { Err(self.not_passed(place)) }
    }

    fn occurrences(&self, table: &VariableTable) -> EvalResult<usize> {
        let count = self.integer(&table.count)?;
        usize::try_from(count)
            .ok()
            .filter(|&count| count <= table.most)
            .ok_or_else(|| self.bad_count(table, count))
    }

    /// Applies a reference modification.
    fn slice(&self, whole: Range<usize>, slice: &Slice, span: Span) -> EvalResult<Range<usize>> {
        let size = whole.len() as i64;
        let start = self.integer(&slice.start)?;
        let length = slice.length.as_ref().map(|length| self.integer(length)).transpose()?;
        let end = length.map_or(size, |length| start.saturating_add(length).saturating_sub(1));
        if start < 1 || end < start || end > size {
            return Err(self.bad_slice(span, size, start, length));
        }
        Ok(whole.start + start as usize - 1..whole.start + end as usize)
    }

    pub fn bytes(&self, place: &Place) -> EvalResult<&[u8]> {
        Ok(&self.core.bytes()[self.locate(place)?])
    }

    /// The value of an arithmetic expression. A quotient keeps more than `scale` decimals.
    ///
    /// The inner error, such as a division by zero, is a size error that the program can handle.
    /// The outer one, such as a bad subscript, stops the run.
    pub(super) fn calculate(
        &self,
        operand: &Operand,
        scale: i32,
    ) -> EvalResult<Result<Decimal, ArithmeticError>> {
        Ok(Ok(match operand {
            Operand::Place(place) => self.stored_number(place)?,
            Operand::Constant(constant) => constant
                .as_number()
                .unwrap_or_else(|| Shape::TEXT.read_leniently(&constant.characters())),
            Operand::Function(call) => match self.function(call)? {
                Value::Number(number) => number,
                Value::Text(text) => Shape::TEXT.read_leniently(&text),
            },
            Operand::Negation(operand) => {
                return Ok(self.calculate(operand, scale)?.map(|value| -&value));
            }
            Operand::Chain(first, rest) => {
                let mut value = self.calculate(first, scale)?;
                for ChainLink { operator, operand } in rest {
                    let right = self.calculate(operand, scale)?;
                    value = value.and_then(|left| operator.apply(&left, &right?, scale));
                    self.charge_budget(if *operator == Operator::Power {
                        FUNCTION_COST
                    } else {
                        OPERATOR_COST
                    });
                }
                return Ok(value);
            }
        }))
    }

    pub(super) fn stored_number(&self, place: &Place) -> EvalResult<Decimal> {
        let bytes = self.bytes(place)?;
        place.shape.read(bytes, self.dialect).map_err(|_| self.not_digits(place, bytes))
    }

    /// Where there is no SIZE ERROR to raise, an expression without a value counts as zero.
    pub(super) fn number(&self, operand: &Operand) -> EvalResult<Decimal> {
        Ok(self.calculate(operand, 0)?.unwrap_or_else(|error| {
            self.no_result(error, "It counts as zero.");
            Decimal::ZERO
        }))
    }

    /// The whole part, clamped to the range of an `i64`.
    pub(super) fn integer(&self, operand: &Operand) -> EvalResult<i64> {
        match operand {
            Operand::Place(place) => self.stored_integer(place),
            _ => self.number(operand).map(|number| whole_part(&number)),
        }
    }

    pub(super) fn stored_integer(&self, place: &Place) -> EvalResult<i64> {
        // Subscripts and counters are read so often that a `Decimal` is worth avoiding.
        let whole = place.shape.numeric().filter(|numeric| numeric.scale == 0);
        if let Some(codec) = whole.and_then(|numeric| Codec::of(numeric, self.dialect))
            && let Some(units) = codec.read(self.core.bytes(), self.locate(place)?.start)
        {
            return Ok(units);
        }
        self.stored_number(place).map(|number| whole_part(&number))
    }

    /// An operand as characters: a number gives its digits, and a figurative constant itself once.
    pub(super) fn text<'s>(&'s self, operand: &'s Operand) -> EvalResult<Cow<'s, [u8]>> {
        Ok(match operand {
            Operand::Place(place) => data::characters(&place.shape, self.bytes(place)?),
            Operand::Constant(constant) => constant.characters(),
            Operand::Function(call) => match self.function(call)? {
                Value::Text(text) => text,
                Value::Number(number) => self.format_number(&number).into(),
            },
            Operand::Negation(_) | Operand::Chain(..) => {
                self.format_number(&self.number(operand)?).into()
            }
        })
    }

    /// Formats a number that has no picture, as `2` or `-12.5`.
    fn format_number(&self, number: &Decimal) -> Vec<u8> {
        let point = self.program.symbols.point();
        number
            .normalized()
            .to_string()
            .bytes()
            .map(|byte| if byte == b'.' { point } else { byte })
            .collect()
    }

    /// Calls an intrinsic function. One that has no result for its arguments gives a notice, and
    /// counts as zero or a blank.
    pub(super) fn function(&self, call: &FunctionCall) -> EvalResult<Value<'static>> {
        let parameter = call.function.parameter();
        let mut arguments = Vec::with_capacity(call.arguments.len());
        for argument in &call.arguments {
            match argument {
                Argument::One(Operand::Place(place)) => {
                    arguments.push(self.stored_argument(place, self.locate(place)?, parameter)?)
                }
                Argument::One(operand)
                    if operand.is_numeric()
                        && matches!(parameter, Parameter::Number | Parameter::Either) =>
                {
                    arguments.push(Value::Number(self.number(operand)?));
                }
                Argument::One(operand) => arguments.push(Value::Text(self.text(operand)?)),
                Argument::Table(first, dimensions) => {
                    for range in self.elements(first, dimensions)? {
                        arguments.push(self.stored_argument(first, range, parameter)?);
                    }
                }
            }
        }
        self.charge_budget(FUNCTION_COST + arguments.len());
        let result = {
            let state = &*self.state;
            let random = &mut *self.state.random.borrow_mut();
            let alphabet = self.program.collation.as_deref();
            call.function.call(
                &arguments,
                &mut FunctionContext {
                    clock: &*state.clock,
                    compiled: state.started,
                    random,
                    alphabet,
                    symbols: self.program.symbols,
                },
            )
        };
        let value = result.unwrap_or_else(|error| {
            let substitute = if call.is_numeric { "zero" } else { "a blank" };
            self.notice(codes::NO_RESULT, || NoticeText {
                message: error.0,
                help: format!("Its result counts as {substitute}."),
            });
            if call.is_numeric { Value::Number(Decimal::ZERO) } else { Value::Text(b" ".into()) }
        });
        let Some(slice) = &call.slice else { return Ok(value) };
        let text = match value {
            Value::Text(text) => text,
            Value::Number(number) => self.format_number(&number).into(),
        };
        Ok(Value::Text(text[self.slice(0..text.len(), slice, call.span)?].to_vec().into()))
    }

    fn stored_argument(
        &self,
        place: &Place,
        range: Range<usize>,
        parameter: Parameter,
    ) -> EvalResult<Value<'_>> {
        let bytes = self.core.bytes().get(range).ok_or_else(|| self.not_passed(place))?;
        Ok(match (parameter, &place.shape) {
            (Parameter::Number | Parameter::Either, Shape::Numeric(_))
            | (Parameter::Number, Shape::NumericEdited(_)) => Value::Number(
                place.shape.read(bytes, self.dialect).map_err(|_| self.not_digits(place, bytes))?,
            ),
            (Parameter::Bytes, _) => Value::Text(bytes.into()),
            _ => Value::Text(data::characters(&place.shape, bytes)),
        })
    }

    /// Every element of a table that is passed with the subscript ALL.
    fn elements(
        &self,
        first: &Place,
        dimensions: &[VariableTable],
    ) -> EvalResult<Vec<Range<usize>>> {
        let mut elements = vec![self.locate(first)?];
        for dimension in dimensions {
            let distances = (0..self.occurrences(dimension)?).map(|index| index * dimension.stride);
            elements = elements
                .iter()
                .flat_map(|range| {
                    distances.clone().map(|distance| range.start + distance..range.end + distance)
                })
                .collect();
        }
        Ok(elements)
    }

    pub fn holds(&self, condition: &Condition) -> EvalResult<bool> {
        Ok(match condition {
            Condition::Numbers(left, relation, right) => {
                relation.holds(self.lenient_number(left)?.cmp(&self.lenient_number(right)?))
            }
            Condition::Texts(left, relation, right) => {
                relation.holds(self.compare_texts(left, right)?)
            }
            Condition::Class(Operand::Place(place), class) => {
                class.holds(&place.shape, self.bytes(place)?, self.dialect)
            }
            Condition::Class(operand, data::Class::Numeric) if operand.is_numeric() => true,
            Condition::Class(operand, class) => {
                class.holds(&Shape::TEXT, &self.text(operand)?, self.dialect)
            }
            Condition::Switch(switch) => self.state.switches.contains(switch),
            Condition::Debugging => self.state.debugging_sections,
            Condition::Not(inner) => !self.holds(inner)?,
            Condition::All(parts) | Condition::Any(parts) => {
                // One true part decides an OR, and one false part an AND. The rest are not
                // evaluated.
                let deciding = matches!(condition, Condition::Any(_));
                for part in parts {
                    if self.holds(part)? == deciding {
                        return Ok(deciding);
                    }
                }
                !deciding
            }
        })
    }

    /// An item that holds no valid number stops arithmetic, but never a comparison.
    fn lenient_number(&self, operand: &Operand) -> EvalResult<Decimal> {
        match operand {
            Operand::Place(place) => Ok(place.shape.read_leniently(self.bytes(place)?)),
            _ => self.number(operand),
        }
    }

    fn compare_texts(&self, left: &Operand, right: &Operand) -> EvalResult<Ordering> {
        let alphabet = self.program.collation.as_deref();
        match (left, right) {
            // A binary or packed item is compared with HIGH-VALUES, SPACES and the like by its
            // bytes, since no digits could equal them. Programs mark and test such keys so.
            (Operand::Place(place), Operand::Constant(Constant::Repeated(pattern)))
                if !place.shape.is_display() && !pattern.iter().all(u8::is_ascii_digit) =>
            {
                Ok(data::compare_with_pattern(self.bytes(place)?, pattern, alphabet))
            }
            (_, Operand::Constant(pattern)) if pattern.is_figurative() => {
                Ok(data::compare_with_pattern(&self.text(left)?, &pattern.characters(), alphabet))
            }
            (Operand::Constant(pattern), _) if pattern.is_figurative() => {
                self.compare_texts(right, left).map(Ordering::reverse)
            }
            _ => Ok(data::compare_text(&self.text(left)?, &self.text(right)?, alphabet)),
        }
    }
}

fn whole_part(number: &Decimal) -> i64 {
    number.to_i64().unwrap_or(if number.is_negative() { i64::MIN } else { i64::MAX })
}
