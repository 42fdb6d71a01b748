//! Finds the conditions that can come out only one way.
//!
//! A condition that compares one item with literals can change its truth only at those literals. So
//! it is evaluated with the item at and beside each of them, and at the ends of its picture's
//! range. Any other condition is fixed only if one of its parts decides it: a false part of an AND,
//! or a true part of an OR. Nothing is known here of what the program stores in the item.

use std::cmp::Ordering;

use super::context::LintContext;
use crate::cobol::analysis::{Condition, Constant, Model, Operand, Place, Program};
use crate::cobol::data::{self, Decimal, Limits};
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::lower::{Construct, Operation};
use crate::cobol::span::{Sources, Span};
use crate::cobol::syntax::ast::Relation;

/// Every value is tried against every comparison, which is slow for more than this many.
const MAX_COMPARISONS: usize = 32;

/// A figurative constant is written out to the length of the item, which is slow beyond this.
const MAX_TEXT_SIZE: usize = 256;

pub struct FixedOutcome<'a> {
    pub is_true: bool,
    /// As it was written.
    condition: Condition,
    span: Span,
    /// The item that makes it so.
    subject: &'a Place,
}

impl<'a> FixedOutcome<'a> {
    /// Among the conditions of `IF`, or those of `UNTIL`.
    pub fn find_all(context: &LintContext<'a>, construct: Construct) -> impl Iterator<Item = Self> {
        context.occurrences(construct).filter_map(move |test| {
            let Operation::JumpIf(condition, _) = &test.instruction.operation else { return None };
            let program = &context.model[test.instruction.program];
            let Verdict { is_true, subject } = verdict(condition, program, context.sources)?;
            let outcome = Self { is_true, condition: condition.clone(), span: test.span, subject };
            Some(if construct == Construct::IfCondition { outcome.negated() } else { outcome })
        })
    }

    fn negated(self) -> Self {
        Self { is_true: !self.is_true, condition: self.condition.negated(), ..self }
    }

    /// A warning at the condition, with the likeliest cause as its help.
    pub fn warning(&self, model: &Model, code: Code, message: &str) -> Diagnostic {
        Diagnostic::warning(code, self.span, message)
            .help(self.cause(model.item_name(self.subject.item)))
            .related(model[self.subject.item].span, "declared here")
    }

    fn cause(&self, name: &str) -> String {
        match (&self.condition, self.subject.shape.numeric()) {
            (Condition::Any(parts), _) if all_compare_by(parts, Relation::NotEqual) => format!(
                "Whatever `{name}` holds, it differs from one of them. To say \"neither\", join them with `AND`."
            ),
            (Condition::All(parts), _) if all_compare_by(parts, Relation::Equal) => format!(
                "`{name}` cannot be all of these at once. To say \"either\", join them with `OR`."
            ),
            (_, Some(numeric)) => {
                let Limits { least, most } = numeric.limits();
                let [least, most] = [least, most].map(|units| Decimal::new(units, numeric.scale));
                format!(
                    "`{name}` can hold only {least} to {most}. Check the comparison, or give its picture more digits or a sign."
                )
            }
            (_, None) => format!(
                "`{name}` has room for {} character{}. Check the comparison, or make it longer.",
                self.subject.size,
                if self.subject.size == 1 { "" } else { "s" }
            ),
        }
    }
}

fn all_compare_by(parts: &[Condition], wanted: Relation) -> bool {
    parts.iter().all(|part| {
        matches!(part, Condition::Numbers(_, relation, _) | Condition::Texts(_, relation, _) if *relation == wanted)
    })
}

/// The only truth that a condition can have, and the item that makes it so.
struct Verdict<'a> {
    is_true: bool,
    subject: &'a Place,
}

/// One comparison of an item with a literal.
struct Comparison<'a> {
    place: &'a Place,
    relation: Relation,
    literal: &'a Constant,
}

fn verdict<'a>(
    condition: &'a Condition,
    program: &Program,
    sources: &Sources,
) -> Option<Verdict<'a>> {
    // The same item with other subscripts is another place, so the text must match too.
    let is_same = |one: &Place, other: &Place| {
        one.item == other.item && sources.text(one.span) == sources.text(other.span)
    };
    let mut comparisons = Vec::new();
    if collect_comparisons(condition, &mut comparisons).is_some()
        && let Some(subject) = comparisons.first().map(|first| first.place)
        && comparisons.len() <= MAX_COMPARISONS
        && comparisons.iter().all(|comparison| is_same(comparison.place, subject))
    {
        let outcomes = match subject.shape.numeric() {
            Some(numeric) => outcomes_for_numbers(condition, numeric, &comparisons)?,
            // In a collating sequence of the program's own, different characters may be equal.
            None if program.collation.is_some() => return None,
            None => outcomes_for_texts(condition, subject, &comparisons)?,
        };
        let is_true = *outcomes.first()?;
        return (!outcomes.contains(&!is_true)).then_some(Verdict { is_true, subject });
    }
    let of_part = |part| verdict(part, program, sources);
    match condition {
        Condition::Not(inner) => of_part(inner).map(|it| Verdict { is_true: !it.is_true, ..it }),
        Condition::All(parts) => parts.iter().filter_map(of_part).find(|part| !part.is_true),
        Condition::Any(parts) => parts.iter().filter_map(of_part).find(|part| part.is_true),
        Condition::Numbers(..)
        | Condition::Texts(..)
        | Condition::Class(..)
        | Condition::Switch(_)
        | Condition::Debugging => None,
    }
}

/// `None` if the condition has anything in it but comparisons of items with literals of their kind.
fn collect_comparisons<'a>(
    condition: &'a Condition,
    found: &mut Vec<Comparison<'a>>,
) -> Option<()> {
    match condition {
        Condition::Numbers(Operand::Place(place), relation, Operand::Constant(literal)) => {
            found.push(Comparison { place, relation: *relation, literal })
        }
        Condition::Texts(Operand::Place(place), relation, Operand::Constant(literal))
            if place.shape.numeric().is_none() =>
        {
            found.push(Comparison { place, relation: *relation, literal })
        }
        Condition::Not(inner) => collect_comparisons(inner, found)?,
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter().try_for_each(|part| collect_comparisons(part, found))?
        }
        Condition::Numbers(..)
        | Condition::Texts(..)
        | Condition::Class(..)
        | Condition::Switch(_)
        | Condition::Debugging => return None,
    }
    Some(())
}

/// The condition's truth at and beside each literal, and at the ends of the item's range.
fn outcomes_for_numbers(
    condition: &Condition,
    numeric: data::Numeric,
    comparisons: &[Comparison],
) -> Option<Vec<bool>> {
    if numeric.is_float() {
        return None;
    }
    let Limits { least, most } = numeric.limits();
    let in_units = |comparison: &Comparison| {
        i128::try_from(comparison.literal.as_number()?.mantissa_at(numeric.scale)).ok()
    };
    let outcomes = comparisons
        .iter()
        .filter_map(in_units)
        .flat_map(|units| [units.saturating_sub(1), units, units.saturating_add(1)])
        .chain([least, most])
        .map(|units| Decimal::new(units.clamp(least, most), numeric.scale))
        .map(|value| {
            holds(condition, &|literal| value.cmp(&literal.as_number().unwrap_or_default()))
        });
    Some(outcomes.collect())
}

/// The condition's truth for each literal that the item can hold, and for a text that is none of
/// them. `None` unless it only tests for equality.
fn outcomes_for_texts(
    condition: &Condition,
    subject: &Place,
    comparisons: &[Comparison],
) -> Option<Vec<bool>> {
    let is_plain = |Comparison { relation, literal, .. }: &Comparison| {
        matches!(relation, Relation::Equal | Relation::NotEqual)
            && (!literal.is_figurative() || literal.characters().len() == 1)
    };
    if !comparisons.iter().all(is_plain)
        || !subject.has_fixed_size()
        || subject.size > MAX_TEXT_SIZE
    {
        return None;
    }
    let text_of = |literal: &Constant| {
        literal.characters().repeat(if literal.is_figurative() { subject.size } else { 1 })
    };
    let values = comparisons
        .iter()
        .map(|comparison| text_of(comparison.literal))
        .filter(|text| text.iter().skip(subject.size).all(|&byte| byte == b' '));
    let outcomes = values.map(|value| {
        holds(condition, &|literal| data::compare_text(&value, &text_of(literal), None))
    });
    let when_none_is_equal = holds(condition, &|_| Ordering::Less);
    Some(outcomes.chain([when_none_is_equal]).collect())
}

/// Evaluates a condition that `collect_comparisons` accepts. `order` compares the item with a
/// literal.
fn holds(condition: &Condition, order: &dyn Fn(&Constant) -> Ordering) -> bool {
    match condition {
        Condition::Numbers(_, relation, Operand::Constant(literal))
        | Condition::Texts(_, relation, Operand::Constant(literal)) => {
            relation.holds(order(literal))
        }
        Condition::Not(inner) => !holds(inner, order),
        Condition::All(parts) => parts.iter().all(|part| holds(part, order)),
        Condition::Any(parts) => parts.iter().any(|part| holds(part, order)),
        Condition::Numbers(..)
        | Condition::Texts(..)
        | Condition::Class(..)
        | Condition::Switch(_)
        | Condition::Debugging => false,
    }
}
