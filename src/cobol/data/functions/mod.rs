//! The intrinsic functions: finding one by name, what it takes and gives, and calling it.
//!
//! `table` lists them all, and says how to add one. A function sees only values: the machine
//! evaluates the arguments, in the way that `Function::parameter` asks.

mod dates;
mod numbers;
mod numval;
mod statistics;
mod table;
mod text;

use std::borrow::Cow;
use std::fmt;
use std::ops::RangeInclusive;

pub use numbers::Random;
pub use numval::typed_number;

use super::calendar::{Clock, Moment};
use super::{Alphabet, ArithmeticError, Decimal, Symbols};

/// An intrinsic function: a row of the table.
#[derive(Clone, Copy)]
pub struct Function(&'static Definition);

/// How an argument is to be evaluated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    Number,
    /// Characters. A numeric item gives its digits, as `characters` does.
    Text,
    /// The item's storage as it stands, in a `Value::Text`.
    Bytes,
    /// A number if the argument is numeric, and otherwise text.
    Either,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultKind {
    Integer,
    Decimal,
    Text,
    /// MAX and MIN: a number if every argument is one, and otherwise text.
    LikeArguments,
}

/// An argument or a result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    Number(Decimal),
    Text(Cow<'a, [u8]>),
}

/// What functions know besides their arguments.
pub struct FunctionContext<'a> {
    pub clock: &'a dyn Clock,
    pub compiled: Moment,
    pub random: &'a mut Random,
    pub alphabet: Option<&'a Alphabet>,
    pub symbols: Symbols,
}

/// Says why a call has no result, naming the function and the argument's value.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct FunctionError(pub String);

/// A row of the table.
struct Definition {
    name: &'static str,
    /// How many arguments it takes.
    counts: RangeInclusive<usize>,
    /// The same for all its arguments.
    parameter: Parameter,
    implementation: Implementation,
}

/// The code of a function, by the kind of its result.
enum Implementation {
    Integer(fn(&mut Invocation) -> FunctionResult<Decimal>),
    Decimal(fn(&mut Invocation) -> FunctionResult<Decimal>),
    Text(fn(&mut Invocation) -> FunctionResult<Vec<u8>>),
    /// Gives the index of the argument that is the result.
    Choice(fn(&mut Invocation) -> FunctionResult<usize>),
}

/// The text of an error here follows the function's name in the message: "needs a number above
/// zero, but got -1".
type FunctionResult<T> = Result<T, FunctionError>;

/// One call of a function, as its code sees it. Arguments are numbered from 0.
struct Invocation<'a, 'context> {
    arguments: &'a [Value<'a>],
    context: &'a mut FunctionContext<'context>,
}

impl Function {
    /// In any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|function| function.name().eq_ignore_ascii_case(name))
    }

    pub fn all() -> impl Iterator<Item = Self> {
        table::FUNCTIONS.iter().map(Self)
    }

    /// In capitals.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// How many arguments it takes. The end is `usize::MAX` where there is no limit.
    pub fn argument_counts(self) -> RangeInclusive<usize> {
        self.0.counts.clone()
    }

    /// The same in words: "no arguments", "1 to 3 arguments", "at least 1 argument".
    pub fn arguments_in_words(self) -> String {
        let counted = |count| format!("{count} argument{}", if count == 1 { "" } else { "s" });
        match self.argument_counts().into_inner() {
            (_, 0) => "no arguments".into(),
            (least, usize::MAX) => format!("at least {}", counted(least)),
            (0, most) => format!("at most {}", counted(most)),
            (least, most) if least == most => counted(most),
            (least, most) => format!("{least} to {}", counted(most)),
        }
    }

    /// How all its arguments are to be evaluated. `call` converts a value of the other kind if it
    /// can.
    pub fn parameter(self) -> Parameter {
        self.0.parameter
    }

    pub fn result(self) -> ResultKind {
        match self.0.implementation {
            Implementation::Integer(_) => ResultKind::Integer,
            Implementation::Decimal(_) => ResultKind::Decimal,
            Implementation::Text(_) => ResultKind::Text,
            Implementation::Choice(_) => ResultKind::LikeArguments,
        }
    }

    pub fn call(
        self,
        arguments: &[Value],
        context: &mut FunctionContext,
    ) -> Result<Value<'static>, FunctionError> {
        self.evaluate(&mut Invocation { arguments, context })
            .map_err(|why| FunctionError(format!("FUNCTION {} {why}", self.name())))
    }

    fn evaluate(self, call: &mut Invocation) -> FunctionResult<Value<'static>> {
        if !self.0.counts.contains(&call.arguments.len()) {
            return Err(needs(&self.arguments_in_words(), call.arguments.len()));
        }
        Ok(match self.0.implementation {
            Implementation::Integer(implementation) | Implementation::Decimal(implementation) => {
                Value::Number(implementation(call)?)
            }
            Implementation::Text(implementation) => Value::Text(implementation(call)?.into()),
            Implementation::Choice(implementation) => match implementation(call)? {
                index if call.has_only_numbers() => Value::Number(call.number(index)?),
                index => Value::Text(call.text(index).into_owned().into()),
            },
        })
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Function {}

impl fmt::Debug for Function {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl From<ArithmeticError> for FunctionError {
    fn from(error: ArithmeticError) -> Self {
        let why = match error {
            ArithmeticError::DivisionByZero => "cannot divide by zero",
            ArithmeticError::TooLarge => "has a result too large to hold",
            ArithmeticError::Undefined => "has no result for these arguments",
        };
        Self(why.into())
    }
}

impl<'a> Invocation<'a, '_> {
    fn has_only_numbers(&self) -> bool {
        self.arguments.iter().all(|argument| matches!(argument, Value::Number(_)))
    }

    /// An argument as text. It is empty if the argument was left out.
    fn text(&self, index: usize) -> Cow<'a, [u8]> {
        match self.arguments.get(index) {
            Some(Value::Text(text)) => Cow::Borrowed(text),
            Some(Value::Number(number)) => {
                let point = self.context.symbols.point();
                number.to_string().bytes().map(|it| if it == b'.' { point } else { it }).collect()
            }
            None => Cow::default(),
        }
    }

    /// An argument as a number. Text is parsed, as if it had been typed.
    fn number(&self, index: usize) -> FunctionResult<Decimal> {
        if let Some(Value::Number(number)) = self.arguments.get(index) {
            return Ok(number.clone());
        }
        let text = self.text(index);
        typed_number(&text, self.context.symbols)
            .ok_or_else(|| needs("a number", format!("\"{}\"", text.escape_ascii())))
    }

    fn numbers(&self) -> FunctionResult<Vec<Decimal>> {
        (0..self.arguments.len()).map(|index| self.number(index)).collect()
    }

    /// A number that passes `test`, which `wanted` describes.
    fn number_that(
        &self,
        index: usize,
        wanted: &str,
        test: fn(&Decimal) -> bool,
    ) -> FunctionResult<Decimal> {
        let number = self.number(index)?;
        if test(&number) { Ok(number) } else { Err(needs(wanted, number)) }
    }

    /// The whole part of a number, which is held to the range of an `i64`.
    fn integer(&self, index: usize) -> FunctionResult<i64> {
        let number = self.number(index)?;
        Ok(number.to_i64().unwrap_or(if number.is_negative() { i64::MIN } else { i64::MAX }))
    }

    /// The whole part of a number, which must be in `range`.
    fn integer_in(&self, index: usize, range: RangeInclusive<i64>) -> FunctionResult<i64> {
        let integer = self.integer(index)?;
        if range.contains(&integer) {
            return Ok(integer);
        }
        let wanted = format!("a whole number from {} to {}", range.start(), range.end());
        Err(needs(&wanted, self.number(index)?))
    }
}

/// The error for an argument that is not what the function wants.
fn needs(wanted: &str, given: impl fmt::Display) -> FunctionError {
    FunctionError(format!("needs {wanted}, but got {given}"))
}

fn from_count(count: usize) -> Decimal {
    Decimal::new(count as i128, 0)
}
