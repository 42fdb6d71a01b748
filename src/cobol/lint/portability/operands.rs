//! `unportable-operand`: an operand of a kind that its statement does not take elsewhere.

use super::finding::Finding;
use super::subject::{Subject, Word, has_decimals};
use crate::cobol::analysis::Symbol;
use crate::cobol::data::Function;
use crate::cobol::data::functions::Parameter;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    Condition, ConditionKind, Evaluate, Expression, Figurative, Inspect, LiteralValue, Reference,
    Repetition, Selector, Set, SetAction, StatementKind,
};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings: Vec<_> =
        subject.procedure_words().windows(4).filter_map(|run| subscript(subject, run)).collect();
    findings.extend(subject.procedure_words().windows(5).filter_map(|run| argument(subject, run)));
    for statement in subject.statements() {
        match &statement.kind {
            StatementKind::Perform(perform) => {
                findings.extend(repetition(subject, &perform.repetition))
            }
            StatementKind::Set(sets) => {
                findings.extend(sets.iter().filter_map(|it| set(subject, it)))
            }
            StatementKind::Evaluate(evaluate) => findings.extend(choices(subject, evaluate)),
            StatementKind::Inspect(it) => findings.extend(inspect(it)),
            StatementKind::String(string) => {
                findings.extend(
                    string.pointer.as_ref().and_then(|it| fraction(subject, it, "pointer")),
                );
            }
            StatementKind::Unstring(unstring) => {
                findings
                    .extend(unstring.delimiters.iter().filter_map(|it| number_as_text(&it.text)));
            }
            _ => {}
        }
    }
    findings
}

fn subscript(subject: &Subject, run: &[Word]) -> Option<Finding> {
    let [table, open, word, close] = run else { return None };
    if open.keyword != "(" || close.keyword != ")" {
        return None;
    }
    subject.item(table.span())?;
    has_decimals(&subject.item(word.span())?.shape)
        .then(|| not_whole(subject, word.span(), "subscript"))
}

/// Text as the only argument of a function of a number. GnuCOBOL does not look at other functions.
fn argument(subject: &Subject, run: &[Word]) -> Option<Finding> {
    let [keyword, name, open, first, second] = run else { return None };
    if keyword.keyword != "FUNCTION" || open.keyword != "(" {
        return None;
    }
    let function = Function::named(&name.token.text).filter(|it| {
        it.parameter() == Parameter::Number
            && it.argument_counts() == (1..=1)
            && it.name() != "CHAR"
    })?;
    let is_text = first.keyword == "FUNCTION" && second.keyword == "CURRENT-DATE"
        || second.keyword == ")" && subject.item(first.span())?.shape.numeric().is_none();
    is_text.then(|| {
        Finding::invalid(first.span(), format!("text as the argument of `{}`", function.name()))
            .help("It takes a number. `MOVE` the value to an item with a picture of `9` first.")
    })
}

fn fraction(subject: &Subject, reference: &Reference, role: &str) -> Option<Finding> {
    has_decimals(subject.shape(reference)?).then(|| not_whole(subject, reference.span, role))
}

fn not_whole(subject: &Subject, span: Span, role: &str) -> Finding {
    Finding::invalid(span, format!("`{}` as a {role}", subject.spelling(span)))
        .help("It must be a whole number, so its picture can have no `V`.")
}

fn repetition(subject: &Subject, repetition: &Repetition) -> Vec<Finding> {
    match repetition {
        Repetition::Times(Expression::Reference(count)) => {
            fraction(subject, count, "number of times").into_iter().collect()
        }
        Repetition::Times(count) if digits(count).is_some_and(|it| it.contains(['.', '-'])) => {
            let finding = Finding::invalid(count.span(), "this number of times");
            vec![finding.help("It must be a whole number, and not negative.")]
        }
        Repetition::Until { loops, .. } => {
            let varyings = || loops.iter().filter_map(|it| it.varying.as_ref());
            let operands = varyings().flat_map(|it| std::iter::once(&it.from).chain(&it.by));
            let steps = varyings().filter_map(|it| it.by.as_ref()).filter(|step| is_zero(step));
            let zero_steps = steps.map(|step| {
                Finding::invalid(step.span(), "a step of zero")
                    .help("Count by 1, or use `UNTIL` alone.")
            });
            operands.filter_map(|it| formula(it, "`PERFORM VARYING`")).chain(zero_steps).collect()
        }
        Repetition::Once | Repetition::Forever | Repetition::Times(_) => Vec::new(),
    }
}

fn digits(operand: &Expression) -> Option<&str> {
    match operand {
        Expression::Literal(literal) if let LiteralValue::Number(digits) = &literal.value => {
            Some(digits)
        }
        _ => None,
    }
}

fn is_zero(operand: &Expression) -> bool {
    matches!(operand, Expression::Literal(it) if it.value == LiteralValue::Figurative(Figurative::Zero))
        || digits(operand).is_some_and(|digits| digits.bytes().all(|digit| digit == b'0'))
}

fn formula(operand: &Expression, statement: &str) -> Option<Finding> {
    matches!(operand, Expression::Chain(..) | Expression::Negation(_)).then(|| {
        Finding::invalid(operand.span(), format!("arithmetic in {statement}"))
            .help("`COMPUTE` the value into an item first, and name that item here.")
    })
}

fn set(subject: &Subject, set: &Set) -> Option<Finding> {
    let (SetAction::To(value) | SetAction::UpBy(value) | SetAction::DownBy(value)) = &set.action
    else {
        return None;
    };
    let is_text =
        |target: &&Reference| subject.shape(target).is_some_and(|it| it.numeric().is_none());
    let Some(target) = set.targets.iter().find(is_text) else { return formula(value, "`SET`") };
    let what = format!("to `SET` `{}`, which is not a number", subject.spelling(target.span));
    Some(Finding::invalid(target.span, what).help("Use `MOVE`."))
}

/// A WHEN that holds a whole condition, or several values, though the subject is a value.
fn choices(subject: &Subject, evaluate: &Evaluate) -> Vec<Finding> {
    let is_value = |condition: &Condition| match &condition.kind {
        ConditionKind::Bare(Expression::Reference(name)) => subject.shape(name).is_some(),
        ConditionKind::Bare(_) => true,
        _ => false,
    };
    let finding = |(tested, object): (&Selector, &Selector)| {
        let (Selector::Condition(tested), Selector::Condition(object)) = (tested, object) else {
            return None;
        };
        let first = leftmost(object);
        let is_whole = match &first.kind {
            ConditionKind::Relation { subject, .. } => subject.is_some(),
            ConditionKind::Bare(Expression::Reference(name)) => {
                matches!(subject.symbol(name.name.name.span), Some(Symbol::Condition(_)))
            }
            _ => false,
        };
        let is_list = matches!(object.kind, ConditionKind::And(_) | ConditionKind::Or(_));
        if !is_value(tested) {
            None
        } else if is_whole {
            Some(
                Finding::invalid(object.span, "a condition here, where a value is evaluated")
                    .help("Write `EVALUATE TRUE`, with a whole condition after each `WHEN`."),
            )
        } else {
            (is_list && is_value(first)).then(|| {
                Finding::invalid(object.span, "values joined by `OR` or `AND` after `WHEN`")
                    .help("Give each its own: `WHEN 1 WHEN 2` share the statements that follow.")
            })
        }
    };
    let phrases = evaluate.cases.iter().flat_map(|case| &case.choices);
    phrases
        .flat_map(|when| evaluate.subjects.iter().zip(&when.objects))
        .filter_map(finding)
        .collect()
}

fn leftmost(condition: &Condition) -> &Condition {
    match &condition.kind {
        ConditionKind::Not(inner) => leftmost(inner),
        ConditionKind::And(parts) | ConditionKind::Or(parts) => {
            parts.first().map_or(condition, leftmost)
        }
        ConditionKind::Relation { .. } | ConditionKind::Test { .. } | ConditionKind::Bare(_) => {
            condition
        }
    }
}

fn inspect(inspect: &Inspect) -> Vec<Finding> {
    let tallied = inspect.tallying.iter().flat_map(|it| &it.pattern.text);
    let replaced = inspect.replacing.iter().flat_map(|it| it.pattern.text.iter().chain([&it.by]));
    let converted = inspect.converting.iter().flat_map(|it| [&it.from, &it.to]);
    let mut findings: Vec<_> =
        tallied.chain(replaced).chain(converted).filter_map(number_as_text).collect();
    for phrase in &inspect.replacing {
        if let (Some(Expression::Literal(from)), Expression::Literal(by)) =
            (&phrase.pattern.text, &phrase.by)
            && let (LiteralValue::Figurative(_), LiteralValue::Text(text)) =
                (&from.value, &by.value)
            && text.len() > 1
        {
            let finding = Finding::invalid(by.span, "to replace one character by several");
            findings
                .push(finding.help("What is replaced and what replaces it have the same length."));
        }
    }
    findings
}

fn number_as_text(operand: &Expression) -> Option<Finding> {
    let digits = digits(operand)?;
    let finding =
        Finding::invalid(operand.span(), format!("the number {digits} where characters are meant"));
    Some(finding.help("Put it in quotes.").fix(operand.span(), format!("'{digits}'")))
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Quiet};
    use crate::cobol::lint::portability::tests::{doing, rule};

    #[test]
    fn what_counts_is_whole() {
        rule("unportable-operand").assert(
            Invalid,
            doing,
            &["move el (d) to n.", "perform last-one d times.", "perform last-one 1.5 times."],
        );
        rule("unportable-operand").assert(
            Quiet,
            doing,
            &["move el (n) to n.", "move t (d:1) to t."],
        );
    }

    #[test]
    fn set_and_varying_take_no_arithmetic() {
        rule("unportable-operand").assert(
            Invalid,
            doing,
            &[
                "set ix to n + 1.",
                "set t to 'a'.",
                "perform last-one varying n from n + 1 by 1 until yes.",
                "perform last-one varying n from 1 by 0 until yes.",
            ],
        );
        rule("unportable-operand").assert(
            Quiet,
            doing,
            &["set n to ix.", "perform last-one varying s from 9 by -1 until yes."],
        );
    }

    #[test]
    fn a_value_is_evaluated_against_values() {
        rule("unportable-operand").assert(
            Invalid,
            doing,
            &[
                "evaluate n when 1 or 2 exit.",
                "evaluate n when n > 1 exit.",
                "evaluate t when yes exit.",
            ],
        );
        rule("unportable-operand").assert(
            Quiet,
            doing,
            &[
                "evaluate n when > 1 and < 3 exit.",
                "evaluate true when n = 1 or 2 exit when yes exit.",
            ],
        );
    }

    #[test]
    fn a_function_of_a_number_takes_no_text() {
        let call = |call: &str| doing(&format!("compute n = function {call}."));
        let texts = ["sqrt (t)", "integer-of-date (function current-date (1:8))"];
        rule("unportable-operand").assert(Invalid, call, &texts);
        rule("unportable-operand").assert(Quiet, call, &["sqrt (n)", "numval (t)", "mod (t 2)"]);
    }

    #[test]
    fn characters_are_written_in_quotes() {
        rule("unportable-operand").assert(
            Invalid,
            doing,
            &["inspect t replacing all 'a' by 0.", "unstring t delimited by 1 into a."],
        );
        rule("unportable-operand").assert(Quiet, doing, &["inspect t replacing all 'a' by zero."]);
    }
}
