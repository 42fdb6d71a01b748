//! Warns of conditions that come out the same whatever the data holds.

use std::cmp::Ordering;

use super::{Analyzer, Condition, Constant, Operand, Place, codes};
use crate::cobol::data::{self, Decimal};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::Relation;

/// Trying every value against every comparison is slow for more than this.
const MAX_COMPARISONS: usize = 32;

/// One comparison of an item with a literal.
type Comparison<'a> = (&'a Place, Relation, &'a Constant);

impl Analyzer<'_> {
    /// For the condition of an IF.
    pub fn review_branch(&mut self, condition: &Condition, span: Span) {
        if let Some((truth, item)) = self.settled(condition) {
            let message =
                format!("this condition is {} true", if truth { "always" } else { "never" });
            self.warn_of_condition(
                Diagnostic::warning(codes::CONSTANT_CONDITION, span, message),
                condition,
                item,
            );
        }
    }

    /// For the condition of an UNTIL.
    pub fn review_loop_test(&mut self, condition: &Condition, span: Span) {
        let (code, message, item) = match self.settled(condition) {
            Some((false, item)) => {
                (codes::ENDLESS_LOOP, "this condition is never true, so the loop never ends", item)
            }
            Some((true, item)) => (
                codes::CONSTANT_CONDITION,
                "this condition is always true, so the loop never repeats",
                item,
            ),
            None => return,
        };
        self.warn_of_condition(Diagnostic::warning(code, span, message), condition, item);
    }

    fn warn_of_condition(&mut self, warning: Diagnostic, condition: &Condition, subject: &Place) {
        let (name, item) = (self.model.item_name(subject.item), &self.model[subject.item]);
        let help = match (condition, subject.shape.numeric()) {
            (Condition::Any(parts), _)
                if parts.iter().all(|part| is_relation(part, Relation::NotEqual)) =>
            {
                format!(
                    "Whatever `{name}` holds, it differs from one of them. To say \"neither\", join them with `AND`."
                )
            }
            (Condition::All(parts), _)
                if parts.iter().all(|part| is_relation(part, Relation::Equal)) =>
            {
                format!(
                    "`{name}` cannot be all of these at once. To say \"either\", join them with `OR`."
                )
            }
            (_, Some(numeric)) => {
                let (least, most) = numeric.range();
                let [least, most] = [least, most].map(|units| Decimal::new(units, numeric.scale));
                format!(
                    "`{name}` can hold only {least} to {most}. Check the comparison, or give its picture more digits or a sign."
                )
            }
            _ => format!(
                "`{name}` has room for {} character{}. Check the comparison, or make it longer.",
                subject.size,
                if subject.size == 1 { "" } else { "s" }
            ),
        };
        self.diagnostics.push(warning.help(help).related(item.span, "declared here"));
    }

    /// The truth of a condition that can have only one, and the item that makes it so.
    fn settled<'c>(&self, condition: &'c Condition) -> Option<(bool, &'c Place)> {
        let mut comparisons = Vec::new();
        if gather(condition, &mut comparisons).is_some()
            && let [(subject, ..), ..] = comparisons[..]
            && comparisons.len() <= MAX_COMPARISONS
            && comparisons.iter().all(|(place, ..)| {
                self.spelling(place.span) == self.spelling(subject.span)
                    && place.item == subject.item
            })
        {
            let outcomes = match subject.shape.numeric() {
                Some(numeric) => outcomes_for_numbers(condition, numeric, &comparisons)?,
                None => outcomes_for_texts(condition, subject, &comparisons)
                    .filter(|_| self.model[self.program].collation.is_none())?,
            };
            let first = *outcomes.first()?;
            return outcomes.iter().all(|&outcome| outcome == first).then_some((first, subject));
        }
        match condition {
            Condition::Not(inner) => self.settled(inner).map(|(truth, subject)| (!truth, subject)),
            Condition::All(parts) => {
                parts.iter().find_map(|part| self.settled(part).filter(|(truth, _)| !truth))
            }
            Condition::Any(parts) => {
                parts.iter().find_map(|part| self.settled(part).filter(|(truth, _)| *truth))
            }
            _ => None,
        }
    }
}

fn is_relation(condition: &Condition, wanted: Relation) -> bool {
    matches!(condition, Condition::Numbers(_, relation, _) | Condition::Texts(_, relation, _) if *relation == wanted)
}

/// `None` if the condition has anything in it but comparisons of items with literals of their kind.
fn gather<'c>(condition: &'c Condition, found: &mut Vec<Comparison<'c>>) -> Option<()> {
    match condition {
        Condition::Numbers(Operand::Place(place), relation, Operand::Constant(literal)) => {
            found.push((place, *relation, literal))
        }
        Condition::Texts(Operand::Place(place), relation, Operand::Constant(literal))
            if place.shape.numeric().is_none() =>
        {
            found.push((place, *relation, literal))
        }
        Condition::Not(inner) => gather(inner, found)?,
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter().try_for_each(|part| gather(part, found))?
        }
        _ => return None,
    }
    Some(())
}

/// At the ends of the item's range and beside each literal, which is all that can differ.
fn outcomes_for_numbers(
    condition: &Condition,
    numeric: data::Numeric,
    comparisons: &[Comparison],
) -> Option<Vec<bool>> {
    let (least, most) = Some(numeric.range()).filter(|_| !numeric.is_float())?;
    let near = |(_, _, literal): &Comparison| {
        i128::try_from(literal.as_number()?.mantissa_at(numeric.scale)).ok()
    };
    let units = comparisons
        .iter()
        .filter_map(near)
        .flat_map(|units| [units.saturating_sub(1), units, units.saturating_add(1)]);
    let values = units
        .chain([least, most])
        .map(|units| Decimal::new(units.clamp(least, most), numeric.scale));
    Some(
        values
            .map(|value| {
                holds(condition, &|literal| value.cmp(&literal.as_number().unwrap_or_default()))
            })
            .collect(),
    )
}

/// For each literal that fits, and for a text that is none of them.
fn outcomes_for_texts(
    condition: &Condition,
    subject: &Place,
    comparisons: &[Comparison],
) -> Option<Vec<bool>> {
    let is_plain = |(_, relation, literal): &Comparison| {
        matches!(relation, Relation::Equal | Relation::NotEqual)
            && (!literal.is_figurative() || literal.characters().len() == 1)
    };
    if !comparisons.iter().all(is_plain) || !subject.has_fixed_size() || subject.size > 256 {
        return None;
    }
    let text_of = |literal: &Constant| {
        literal.characters().repeat(if literal.is_figurative() { subject.size } else { 1 })
    };
    let values = comparisons
        .iter()
        .map(|(_, _, literal)| text_of(literal))
        .filter(|text| text.iter().skip(subject.size).all(|&byte| byte == b' '));
    let outcomes = values.map(|value| {
        holds(condition, &|literal| data::compare_text(&value, &text_of(literal), None))
    });
    Some(outcomes.chain([holds(condition, &|_| Ordering::Less)]).collect())
}

/// `order` compares the item with a literal.
fn holds(condition: &Condition, order: &dyn Fn(&Constant) -> Ordering) -> bool {
    match condition {
        Condition::Numbers(_, relation, Operand::Constant(literal))
        | Condition::Texts(_, relation, Operand::Constant(literal)) => {
            relation.holds(order(literal))
        }
        Condition::Not(inner) => !holds(inner, order),
        Condition::All(parts) => parts.iter().all(|part| holds(part, order)),
        Condition::Any(parts) => parts.iter().any(|part| holds(part, order)),
        _ => false,
    }
}
