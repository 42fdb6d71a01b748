//! The functions of a list of values.

use std::cmp::Ordering;

use super::{FunctionResult, Invocation, from_count};
use crate::cobol::data::{Decimal, compare_text};

/// The index of the first of the greatest arguments.
pub(super) fn greatest(call: &mut Invocation) -> FunctionResult<usize> {
    extreme(call, Ordering::Greater)
}

pub(super) fn least(call: &mut Invocation) -> FunctionResult<usize> {
    extreme(call, Ordering::Less)
}

pub(super) fn sum(call: &mut Invocation) -> FunctionResult<Decimal> {
    Ok(total(call.numbers()?))
}

pub(super) fn mean(call: &mut Invocation) -> FunctionResult<Decimal> {
    Ok(sum(call)?.divide(&from_count(call.arguments.len()), 0)?)
}

pub(super) fn median(call: &mut Invocation) -> FunctionResult<Decimal> {
    let mut numbers = call.numbers()?;
    numbers.sort_unstable();
    Ok(halfway(&numbers[(numbers.len() - 1) / 2], &numbers[numbers.len() / 2]))
}

pub(super) fn midrange(call: &mut Invocation) -> FunctionResult<Decimal> {
    let Extremes { least, most } = extremes(call)?;
    Ok(halfway(&least, &most))
}

pub(super) fn range(call: &mut Invocation) -> FunctionResult<Decimal> {
    let Extremes { least, most } = extremes(call)?;
    Ok(&most - &least)
}

/// As (n Σx² − (Σx)²) / n², which divides only once.
pub(super) fn variance(call: &mut Invocation) -> FunctionResult<Decimal> {
    let numbers = call.numbers()?;
    let size = from_count(numbers.len());
    let squares = total(numbers.iter().map(|number| number * number));
    let sum = total(numbers);
    Ok((&(&size * &squares) - &(&sum * &sum)).divide(&(&size * &size), 0)?)
}

pub(super) fn standard_deviation(call: &mut Invocation) -> FunctionResult<Decimal> {
    Ok(variance(call)?.square_root()?)
}

fn extreme(call: &Invocation, direction: Ordering) -> FunctionResult<usize> {
    let are_numbers = call.has_only_numbers();
    let mut best = 0;
    for index in 1..call.arguments.len() {
        let order = if are_numbers {
            call.number(index)?.cmp(&call.number(best)?)
        } else {
            compare_text(&call.text(index), &call.text(best), call.context.alphabet)
        };
        if order == direction {
            best = index;
        }
    }
    Ok(best)
}

struct Extremes {
    least: Decimal,
    most: Decimal,
}

fn extremes(call: &Invocation) -> FunctionResult<Extremes> {
    let numbers = call.numbers()?;
    Ok(Extremes {
        least: numbers.iter().min().cloned().unwrap_or_default(),
        most: numbers.iter().max().cloned().unwrap_or_default(),
    })
}

fn total(numbers: impl IntoIterator<Item = Decimal>) -> Decimal {
    numbers.into_iter().fold(Decimal::ZERO, |sum, number| &sum + &number)
}

fn halfway(left: &Decimal, right: &Decimal) -> Decimal {
    &(left + right) * &Decimal::new(5, 1)
}
