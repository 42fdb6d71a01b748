//! Where places are, what operands are worth, and whether conditions hold.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::Range;

use super::codes;
use super::execute::{Calculation, Executor};
use super::fast::Codec;
use crate::cobol::analysis::{
    Argument, Base, Condition, Constant, FunctionCall, Operand, Place, Slice, VariableTable,
};
use crate::cobol::data::functions::{Context, Parameter, Value};
use crate::cobol::data::{self, Decimal, Shape};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;

pub type Evaluation<T> = Result<T, Box<Diagnostic>>;

/// What the call of a function counts as, in fast steps.
const FUNCTION_EFFORT: usize = 200;

impl Executor<'_> {
    pub fn locate(&self, place: &Place) -> Evaluation<Range<usize>> {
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
        self.exert(range.len() / 32);
        if range.end <= self.core.size() { Ok(range) } else { Err(self.not_passed(place)) }
    }

    fn occurrences(&self, table: &VariableTable) -> Evaluation<usize> {
        let count = self.integer(&table.count)?;
        usize::try_from(count)
            .ok()
            .filter(|&count| count <= table.most)
            .ok_or_else(|| self.bad_count(table, count))
    }

    fn slice(&self, whole: Range<usize>, slice: &Slice, span: Span) -> Evaluation<Range<usize>> {
        let (size, start) = (whole.len() as i64, self.integer(&slice.start)?);
        let length = slice.length.as_ref().map(|length| self.integer(length)).transpose()?;
        let end = length.map_or(size, |length| start.saturating_add(length).saturating_sub(1));
        if start < 1 || end < start || end > size {
            return Err(self.bad_slice(span, size, start, length));
        }
        Ok(whole.start + start as usize - 1..whole.start + end as usize)
    }

    pub fn bytes(&self, place: &Place) -> Evaluation<&[u8]> {
        Ok(&self.core.bytes()[self.locate(place)?])
    }

    /// The value of an arithmetic expression, if it has one. A quotient keeps more than `scale` decimals.
    pub(super) fn calculate(&self, operand: &Operand, scale: i32) -> Calculation<Decimal> {
        Ok(self.try_number(operand, scale)?)
    }

    fn try_number(
        &self,
        operand: &Operand,
        scale: i32,
    ) -> Evaluation<Result<Decimal, data::ArithmeticError>> {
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
                return Ok(self.try_number(operand, scale)?.map(|value| -&value));
            }
            Operand::Chain(first, rest) => {
                let mut value = self.try_number(first, scale)?;
                for (operator, operand) in rest {
                    let right = self.try_number(operand, scale)?;
                    value = value.and_then(|left| operator.apply(&left, &right?, scale));
                    self.exert(if *operator == crate::cobol::syntax::ast::Operator::Power {
                        FUNCTION_EFFORT
                    } else {
                        8
                    });
                }
                return Ok(value);
            }
        }))
    }

    pub(super) fn stored_number(&self, place: &Place) -> Evaluation<Decimal> {
        let bytes = self.bytes(place)?;
        place.shape.read(bytes, self.dialect).map_err(|_| self.not_digits(place, bytes))
    }

    /// Where there is no SIZE ERROR to raise, an expression without a value counts as zero.
    pub(super) fn number(&self, operand: &Operand) -> Evaluation<Decimal> {
        Ok(self.try_number(operand, 0)?.unwrap_or_else(|error| {
            self.no_result(error, "It counts as zero.");
            Decimal::ZERO
        }))
    }

    /// The whole part, held to the range of an `i64`.
    pub(super) fn integer(&self, operand: &Operand) -> Evaluation<i64> {
        match operand {
            Operand::Place(place) => self.stored_integer(place),
            _ => self.number(operand).map(|number| whole_part(&number)),
        }
    }

    pub(super) fn stored_integer(&self, place: &Place) -> Evaluation<i64> {
        let whole = place.shape.numeric().filter(|numeric| numeric.scale == 0);
        if let Some(codec) = whole.and_then(|numeric| Codec::of(numeric, self.dialect))
            && let Some(units) = codec.read(self.core.bytes(), self.locate(place)?.start)
        {
            return Ok(units);
        }
        self.stored_number(place).map(|number| whole_part(&number))
    }

    /// An operand as characters: a number gives its digits, and a figurative constant itself once.
    pub(super) fn text<'s>(&'s self, operand: &'s Operand) -> Evaluation<Cow<'s, [u8]>> {
        Ok(match operand {
            Operand::Place(place) => data::characters(&place.shape, self.bytes(place)?),
            Operand::Constant(constant) => constant.characters(),
            Operand::Function(call) => match self.function(call)? {
                Value::Text(text) => text,
                Value::Number(number) => self.plainly(&number).into(),
            },
            Operand::Negation(_) | Operand::Chain(..) => {
                self.plainly(&self.number(operand)?).into()
            }
        })
    }

    /// A number with no picture: `2`, `-12.5`.
    fn plainly(&self, number: &Decimal) -> Vec<u8> {
        let point = self.program.symbols.point();
        number
            .normalized()
            .to_string()
            .bytes()
            .map(|byte| if byte == b'.' { point } else { byte })
            .collect()
    }

    pub(super) fn function(&self, call: &FunctionCall) -> Evaluation<Value<'static>> {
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
        self.exert(FUNCTION_EFFORT + arguments.len());
        let result = {
            let (state, random) = (&*self.state, &mut *self.state.random.borrow_mut());
            let alphabet = self.program.collation.as_deref();
            call.function.call(
                &arguments,
                &mut Context {
                    clock: &*state.clock,
                    compiled: state.started,
                    random,
                    alphabet,
                    symbols: self.program.symbols,
                },
            )
        };
        let value = result.unwrap_or_else(|error| {
            self.notice(codes::NO_RESULT, || {
                (
                    error.0,
                    format!(
                        "Its result counts as {}.",
                        if call.is_numeric { "zero" } else { "a blank" }
                    ),
                )
            });
            if call.is_numeric { Value::Number(Decimal::ZERO) } else { Value::Text(b" ".into()) }
        });
        let Some(slice) = &call.slice else { return Ok(value) };
        let text = match value {
            Value::Text(text) => text,
            Value::Number(number) => self.plainly(&number).into(),
        };
        Ok(Value::Text(text[self.slice(0..text.len(), slice, call.span)?].to_vec().into()))
    }

    fn stored_argument(
        &self,
        place: &Place,
        range: Range<usize>,
        parameter: Parameter,
    ) -> Evaluation<Value<'_>> {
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

    fn elements(
        &self,
        first: &Place,
        dimensions: &[VariableTable],
    ) -> Evaluation<Vec<Range<usize>>> {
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

    pub fn holds(&self, condition: &Condition) -> Evaluation<bool> {
        let any_is = |parts: &[Condition], wanted: bool| -> Evaluation<bool> {
            for part in parts {
                if self.holds(part)? == wanted {
                    return Ok(true);
                }
            }
            Ok(false)
        };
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
            Condition::All(parts) => !any_is(parts, false)?,
            Condition::Any(parts) => any_is(parts, true)?,
        })
    }

    /// What an item holds never stops a comparison.
    fn lenient_number(&self, operand: &Operand) -> Evaluation<Decimal> {
        match operand {
            Operand::Place(place) => Ok(place.shape.read_leniently(self.bytes(place)?)),
            _ => self.number(operand),
        }
    }

    fn compare_texts(&self, left: &Operand, right: &Operand) -> Evaluation<Ordering> {
        let alphabet = self.program.collation.as_deref();
        match (left, right) {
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
