//! The intrinsic functions: finding one by name, what it takes and gives, and calling it.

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

/// TRIM takes the word LEADING or TRAILING as a second argument, in text.
#[derive(Clone, Copy)]
pub struct Function(&'static Definition);

/// What an argument is to be evaluated to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    Number,
    /// Of a numeric item, its `characters`.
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

struct Definition {
    name: &'static str,
    counts: RangeInclusive<usize>,
    /// The same for all its arguments.
    parameter: Parameter,
    body: Body,
}

enum Body {
    Integer(fn(&mut Call) -> Outcome<Decimal>),
    Decimal(fn(&mut Call) -> Outcome<Decimal>),
    Text(fn(&mut Call) -> Outcome<Vec<u8>>),
    /// Gives the index of the argument that is the result.
    Choice(fn(&mut Call) -> Outcome<usize>),
}

/// An error's text follows the function's name: "needs a number above zero, but got -1".
type Outcome<T> = Result<T, FunctionError>;

struct Call<'a, 'context> {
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

    /// The same for all its arguments. `call` converts a value of the other kind if it can.
    pub fn parameter(self) -> Parameter {
        self.0.parameter
    }

    pub fn result(self) -> ResultKind {
        match self.0.body {
            Body::Integer(_) => ResultKind::Integer,
            Body::Decimal(_) => ResultKind::Decimal,
            Body::Text(_) => ResultKind::Text,
            Body::Choice(_) => ResultKind::LikeArguments,
        }
    }

    pub fn call(
        self,
        arguments: &[Value],
        context: &mut FunctionContext,
    ) -> Result<Value<'static>, FunctionError> {
        self.evaluate(&mut Call { arguments, context })
            .map_err(|why| FunctionError(format!("FUNCTION {} {why}", self.name())))
    }

    fn evaluate(self, call: &mut Call) -> Outcome<Value<'static>> {
        if !self.0.counts.contains(&call.arguments.len()) {
            return Err(needs(&self.arguments_in_words(), call.arguments.len()));
        }
        Ok(match self.0.body {
            Body::Integer(body) | Body::Decimal(body) => Value::Number(body(call)?),
            Body::Text(body) => Value::Text(body(call)?.into()),
            Body::Choice(body) => match body(call)? {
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

impl<'a> Call<'a, '_> {
    fn has_only_numbers(&self) -> bool {
        self.arguments.iter().all(|argument| matches!(argument, Value::Number(_)))
    }

    /// Empty for an argument that was left out.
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

    fn number(&self, index: usize) -> Outcome<Decimal> {
        if let Some(Value::Number(number)) = self.arguments.get(index) {
            return Ok(number.clone());
        }
        let text = self.text(index);
        typed_number(&text, self.context.symbols)
            .ok_or_else(|| needs("a number", format!("\"{}\"", text.escape_ascii())))
    }

    fn numbers(&self) -> Outcome<Vec<Decimal>> {
        (0..self.arguments.len()).map(|index| self.number(index)).collect()
    }

    /// A number that passes `test`, which `wanted` describes.
    fn number_that(
        &self,
        index: usize,
        wanted: &str,
        test: fn(&Decimal) -> bool,
    ) -> Outcome<Decimal> {
        let number = self.number(index)?;
        if test(&number) { Ok(number) } else { Err(needs(wanted, number)) }
    }

    /// The whole part of a number, which is held to the range of an `i64`.
    fn integer(&self, index: usize) -> Outcome<i64> {
        let number = self.number(index)?;
        Ok(number.to_i64().unwrap_or(if number.is_negative() { i64::MIN } else { i64::MAX }))
    }

    fn integer_in(&self, index: usize, range: RangeInclusive<i64>) -> Outcome<i64> {
        let integer = self.integer(index)?;
        if range.contains(&integer) {
            return Ok(integer);
        }
        let wanted = format!("a whole number from {} to {}", range.start(), range.end());
        Err(needs(&wanted, self.number(index)?))
    }
}

fn needs(wanted: &str, given: impl fmt::Display) -> FunctionError {
    FunctionError(format!("needs {wanted}, but got {given}"))
}

fn count(count: usize) -> Decimal {
    Decimal::new(count as i128, 0)
}

// BRIDGE functions::Context -> functions::FunctionContext
#[allow(unused_imports)]
pub use self::FunctionContext as Context;
