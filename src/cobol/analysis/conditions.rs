//! Resolves conditions, and writes out their abbreviations.
//!
//! In `A = 1 OR 2 OR > 9`, a part that lacks its subject or its relation takes that of the relation
//! before it. The parser cannot tell a lone name in such a place from a condition name, so that is
//! decided here.

use super::{
    AccessKind, Analyzer, Condition, ConditionName, Constant, Operand, Symbol, ValueRange, codes,
};
use crate::cobol::data::Class;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    self, ConditionKind, ConditionTest, Expression, Reference, Relation,
};

/// What an abbreviated relation takes from the one before it.
enum Implied {
    Nothing,
    Relation(Operand, Relation),
    /// The one before had an error.
    Unknown,
}

impl Analyzer<'_> {
    pub fn condition(&mut self, condition: &ast::Condition) -> Option<Condition> {
        self.abbreviated(condition, &mut Implied::Nothing)
    }

    /// The object of a WHEN, which may be a value or a relation without its subject.
    pub fn condition_with_subject(
        &mut self,
        subject: Operand,
        condition: &ast::Condition,
    ) -> Option<Condition> {
        self.abbreviated(condition, &mut Implied::Relation(subject, Relation::Equal))
    }

    pub fn is_condition_name(&self, expression: &Expression) -> bool {
        let Expression::Reference(reference) = expression else { return false };
        self.candidates(&reference.name).iter().any(|&id| {
            matches!(self.model[id].symbol, Symbol::Condition(_) | Symbol::SwitchStatus { .. })
        })
    }

    fn abbreviated(
        &mut self,
        condition: &ast::Condition,
        implied: &mut Implied,
    ) -> Option<Condition> {
        let mut each = |parts: &[ast::Condition]| {
            let parts: Vec<_> = parts.iter().map(|part| self.abbreviated(part, implied)).collect();
            parts.into_iter().collect::<Option<Vec<_>>>()
        };
        match &condition.kind {
            ConditionKind::And(parts) => each(parts).map(Condition::all),
            ConditionKind::Or(parts) => each(parts).map(Condition::any),
            ConditionKind::Not(inner) => self.abbreviated(inner, implied).map(Condition::negated),
            ConditionKind::Relation { subject, relation, object } => {
                let left = self.subject(subject.as_ref(), implied, condition.span);
                *implied = left
                    .clone()
                    .map_or(Implied::Unknown, |left| Implied::Relation(left, *relation));
                let right = self.operand(object);
                self.compare(left?, *relation, right?, condition.span)
            }
            ConditionKind::Test { subject, test } => {
                let subject = self.subject(subject.as_ref(), implied, condition.span);
                if matches!(implied, Implied::Nothing) {
                    *implied = subject.clone().map_or(Implied::Unknown, |subject| {
                        Implied::Relation(subject, Relation::Equal)
                    });
                }
                self.test(subject?, test, condition.span)
            }
            ConditionKind::Bare(bare @ Expression::Reference(name))
                if self.is_condition_name(bare) =>
            {
                self.named_condition(name)
            }
            ConditionKind::Bare(bare) => self.bare_object(bare, implied),
        }
    }

    fn subject(
        &mut self,
        written: Option<&Expression>,
        implied: &Implied,
        span: Span,
    ) -> Option<Operand> {
        match (written, implied) {
            (Some(written), _) => self.operand(written),
            (None, Implied::Relation(subject, _)) => Some(subject.clone()),
            (None, Implied::Unknown) => None,
            (None, Implied::Nothing) => {
                let help = "Put the item that is tested first, as in `AGE > 17`.";
                self.report(
                    Diagnostic::error(
                        codes::INCOMPLETE_CONDITION,
                        span,
                        "this does not say what is to be tested",
                    )
                    .help(help),
                )
            }
        }
    }

    /// A lone operand that is not a condition name: a class, or the object of the implied relation.
    fn bare_object(&mut self, bare: &Expression, implied: &Implied) -> Option<Condition> {
        if let (Expression::Reference(name), Implied::Relation(subject, _)) = (bare, implied)
            && let Some(Symbol::Class(_)) = self.find(&name.name)
        {
            return self.test(
                subject.clone(),
                &ConditionTest::Class(name.name.name.clone()),
                name.span,
            );
        }
        let object = self.operand(bare)?;
        let span = bare.span();
        match implied {
            Implied::Relation(subject, relation) => {
                self.compare(subject.clone(), *relation, object, span)
            }
            Implied::Unknown => None,
            Implied::Nothing => {
                let written = self.spelling(span);
                let example = if object.is_numeric() { "1" } else { "\"Y\"" };
                let help = format!(
                    "Compare it with something, as in `{written} = {example}`. Only a level 88 name is a condition by itself."
                );
                let message = format!("`{written}` is a value, but a condition is needed here");
                self.report(
                    Diagnostic::error(codes::INCOMPLETE_CONDITION, span, message).help(help),
                )
            }
        }
    }

    fn named_condition(&mut self, name: &Reference) -> Option<Condition> {
        match self.lookup(&name.name)? {
            Symbol::Condition(condition) => {
                let subject = self.place_of(condition.item, name, AccessKind::Read)?;
                Some(condition.test(&subject.into()))
            }
            Symbol::SwitchStatus { switch, is_on: true } => Some(Condition::Switch(switch)),
            Symbol::SwitchStatus { switch, is_on: false } => {
                Some(Condition::Switch(switch).negated())
            }
            other => self.wrong_kind(name.span, &other, "a condition"),
        }
    }

    fn test(&mut self, subject: Operand, test: &ConditionTest, span: Span) -> Option<Condition> {
        let sign = |relation| {
            Condition::between(subject.clone(), relation, Operand::Constant(Constant::Zero))
        };
        let class = match test {
            ConditionTest::Zero => return Some(sign(Relation::Equal)),
            ConditionTest::Positive | ConditionTest::Negative if !subject.is_numeric() => {
                let message = "only a number can be `POSITIVE` or `NEGATIVE`, and this is not one";
                return self.report(Diagnostic::error(codes::NOT_A_NUMBER, span, message));
            }
            ConditionTest::Positive => return Some(sign(Relation::Greater)),
            ConditionTest::Negative => return Some(sign(Relation::Less)),
            ConditionTest::Numeric => Class::Numeric,
            ConditionTest::Alphabetic => Class::Alphabetic,
            ConditionTest::AlphabeticLower => Class::AlphabeticLower,
            ConditionTest::AlphabeticUpper => Class::AlphabeticUpper,
            ConditionTest::Class(name) => match self.lookup(&name.clone().into())? {
                Symbol::Class(class) => class,
                other => {
                    return self.wrong_kind(
                        name.span,
                        &other,
                        "`=`, `<` or `>` before it, or a class such as `NUMERIC`,",
                    );
                }
            },
        };
        Some(Condition::Class(subject, class))
    }

    pub fn compare(
        &mut self,
        left: Operand,
        relation: Relation,
        right: Operand,
        span: Span,
    ) -> Option<Condition> {
        let is_formula =
            |operand: &Operand| matches!(operand, Operand::Chain(..) | Operand::Negation(_));
        if left.is_numeric() != right.is_numeric() && (is_formula(&left) || is_formula(&right)) {
            let help = "The result of arithmetic can be compared only with a number.";
            return self.report(
                Diagnostic::error(codes::NOT_A_NUMBER, span, "this compares a number with text")
                    .help(help),
            );
        }
        Some(Condition::between(left, relation, right))
    }
}

impl ConditionName {
    /// Whether `subject`, which is its item or an element of it, has one of its values.
    pub fn test(&self, subject: &Operand) -> Condition {
        let against = |relation, value: &Constant| {
            Condition::between(subject.clone(), relation, Operand::Constant(value.clone()))
        };
        let tests = self.values.iter().map(|ValueRange { first, last }| match last {
            Some(last) => Condition::All(vec![
                against(Relation::GreaterOrEqual, first),
                against(Relation::LessOrEqual, last),
            ]),
            None => against(Relation::Equal, first),
        });
        Condition::any(tests.collect())
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    const ITEMS: &str = "01 a pic 9. 88 odd value 1, 5 thru 7. 01 b pic 9. 01 t pic x.";

    fn resolved(condition: &str) -> String {
        let statement = format!("perform until {condition} continue end-perform.");
        let test = listing(data(ITEMS).doing(&statement)).remove(0);
        test.trim_start_matches("if ").trim_end_matches(" go 3").to_owned()
    }

    #[test]
    fn an_abbreviation_takes_the_subject_and_relation_before_it() {
        assert_eq!(resolved("a = 1 or 2 or > 7 or b"), "(a = 1 or a = 2 or a > 7 or a > b)");
    }

    #[test]
    fn not_before_a_relation_is_part_of_it() {
        assert_eq!(resolved("a > b and not < 3 or 4"), "((a > b and a >= 3) or a >= 4)");
    }

    #[test]
    fn a_condition_name_stands_for_its_values() {
        assert_eq!(resolved("odd"), "(a = 1 or (a >= 5 and a <= 7))");
    }

    #[test]
    fn a_value_alone_is_no_condition() {
        data(ITEMS).doing("if a continue.").refused(codes::INCOMPLETE_CONDITION, "a");
    }

    #[test]
    fn text_has_no_sign() {
        data(ITEMS).doing("if t positive continue.").refused(codes::NOT_A_NUMBER, "t positive");
    }

    #[test]
    fn arithmetic_cannot_be_compared_with_text() {
        data(ITEMS).doing("if a + 1 = t continue.").refused(codes::NOT_A_NUMBER, "a + 1");
    }
}
