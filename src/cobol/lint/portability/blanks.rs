//! `blank-needed`: words and symbols that run together.
//!
//! To other compilers `a -1` and `a+1` are two operands, since the sign belongs to the number.
//! GnuCOBOL takes `a*b` and `a=1`, though the standard and the Waterloo tutorial do not.

use super::Compilers;
use super::finding::Finding;
use super::subject::{Subject, Word};
use crate::cobol::analysis::Symbol;
use crate::cobol::data::Function;
use crate::cobol::source::{Spacing, TokenKind};
use crate::cobol::span::{Span, end_of};

/// What holds arithmetic, outside brackets.
const FORMULAS: [&str; 5] = ["COMPUTE", "IF", "UNTIL", "WHEN", "EVALUATE"];

/// What becomes of a place if two operands stand side by side in it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// They are refused.
    Formula,
    /// They are one too many.
    CountedList,
    List,
}

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings: Vec<_> =
        subject.declaring_words().windows(2).filter_map(|pair| run_on(subject, pair)).collect();
    let mut brackets = Vec::new();
    for run in subject.procedure_words().windows(3) {
        let [before, word, after] = run else { continue };
        let outermost = if FORMULAS.contains(&word.within) { Place::Formula } else { Place::List };
        let place = brackets.last().copied().unwrap_or(outermost);
        let is_formula = place == Place::Formula;
        let is_operator =
            is_formula || place == Place::CountedList && word.token.touches_previous();
        match word.keyword {
            "(" => brackets.push(inside_bracket(subject, before, place)),
            ")" => drop(brackets.pop()),
            _ if !ends_operand(subject, before) => {}
            "+" | "-" if is_operator && takes_sign(after) => {
                findings.extend(signed_number(subject, word, word.span().to(after.span())));
            }
            "+" | "-" | "*" | "/" | "**" | "=" if is_formula || word.token.touches_previous() => {
                findings.extend(tight_operator(before, word, after));
            }
            // In a list, `a -1` is two operands here too.
            _ if is_formula && is_signed(word) && word.token.spacing != Spacing::Separator => {
                findings.extend(signed_number(subject, word, word.span()));
            }
            _ => {}
        }
    }
    findings
}

/// A period or a picture with no blank after it.
fn run_on(subject: &Subject, pair: &[Word]) -> Option<Finding> {
    let [word, next] = pair else { return None };
    let span = word.span().to(next.span());
    if !next.token.touches_previous() || next.keyword == "." {
        return None;
    }
    let (finding, help) = match (word.token.kind, word.within) {
        (TokenKind::Period, "SELECT") => {
            let finding = Finding::invalid(span, "a period in a file name that has no quotes");
            return Some(finding.help("Put the name in quotes, as in `ASSIGN TO 'pay.dat'`."));
        }
        (TokenKind::Period, _) if subject.tree.name.span.contains(word.span()) => {
            let finding = Finding::invalid(span, "a period in the name of a program");
            return Some(finding.help("Make the name of letters, digits and hyphens."));
        }
        (TokenKind::Period, _) if next.token.kind == TokenKind::Number => {
            (Finding::invalid(span, "a period with no blank after it"), "Start a new line.")
        }
        (TokenKind::Picture, _) if next.token.is_word() => {
            (Finding::invalid(span, "a picture with no blank after it"), "Put one there.")
        }
        _ => return None,
    };
    Some(finding.help(help).fix(end_of(word.span()), " "))
}

fn inside_bracket(subject: &Subject, before: &Word, outside: Place) -> Place {
    let counts = Function::named(before.keyword).map(Function::argument_counts);
    match subject.symbol(before.span()) {
        Some(&Symbol::Item(item)) if subject.model.enclosing_tables(item).len() < 2 => {
            Place::Formula
        }
        Some(Symbol::Item(_) | Symbol::Condition(_)) => Place::CountedList,
        _ if counts.is_some_and(|counts| counts.start() == counts.end()) => Place::CountedList,
        _ if FORMULAS.contains(&before.keyword) => Place::Formula,
        _ if before.token.is_word() && !matches!(before.keyword, "AND" | "OR" | "NOT") => {
            Place::List
        }
        _ => outside,
    }
}

fn ends_operand(subject: &Subject, word: &Word) -> bool {
    word.token.kind == TokenKind::Number
        || word.keyword == ")"
        || subject.item(word.span()).is_some()
}

/// Whether a sign before this word would be read as part of it.
fn takes_sign(word: &Word) -> bool {
    word.token.kind == TokenKind::Number && word.token.touches_previous()
}

fn is_signed(word: &Word) -> bool {
    word.token.kind == TokenKind::Number && word.token.text.starts_with(['+', '-'])
}

/// `span` is that of a sign and its digits, and starts with `first`.
fn signed_number(subject: &Subject, first: &Word, span: Span) -> Option<Finding> {
    let written = subject.spelling(span);
    let (sign, digits) = written.split_at_checked(1)?;
    let blank = if first.token.touches_previous() { " " } else { "" };
    let finding = Finding::invalid(span, format!("`{written}` straight after an operand")).help(
        format!("That is a signed number. To calculate, put a blank on each side of the `{sign}`."),
    );
    Some(finding.fix(span, format!("{blank}{sign} {digits}")))
}

fn tight_operator(before: &Word, word: &Word, after: &Word) -> Option<Finding> {
    // A bracket separates as well as a blank does.
    let blank = |is_missing| if is_missing { " " } else { "" };
    let left = blank(word.token.touches_previous() && before.keyword != ")");
    let right = blank(after.token.touches_previous() && after.keyword != "(");
    let spaced = format!("{left}{}{right}", word.keyword);
    let span = word.span();
    let what = format!("`{}` without a blank on each side", word.keyword);
    // The tutorial states the rule only for arithmetic.
    let is_comparison = word.keyword == "=" && word.within != "COMPUTE";
    let compilers = if is_comparison { Compilers::IBM } else { Compilers::STRICT };
    let finding = Finding::refused(compilers, span, what)
        .help("Write as in `COMPUTE total = price * 2`, since `a-b` would be one name.");
    (spaced != word.keyword).then(|| finding.fix(span, spaced))
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{data, doing, rule, with_file};

    #[test]
    fn a_signed_number_is_no_operator() {
        rule("blank-needed").assert(
            Invalid,
            doing,
            &[
                "compute n = n+1.",
                "compute n = n -1.",
                "compute n = (n)-1.",
                "if n = s +1 exit.",
                "move el (n -1) to n.",
                "compute n = function mod (n+1 2).",
            ],
        );
    }

    #[test]
    fn a_signed_number_may_start_an_operand() {
        rule("blank-needed").assert(
            Quiet,
            doing,
            &[
                "compute n = -1 * -2.",
                "if n = 1 or -1 exit.",
                "display n -1.",
                "add n -1 to s.",
                "move box (n +1) to n.",
                "compute n = function max (n -1).",
            ],
        );
    }

    #[test]
    fn a_tight_operator_is_invalid_only_on_the_superpet() {
        rule("blank-needed").assert(Noted, doing, &["compute n=1.", "compute n = n*2."]);
        rule("blank-needed").in_waterloo().assert(
            Invalid,
            doing,
            &["compute n=1.", "compute n = n*2."],
        );
        rule("blank-needed").in_waterloo().assert(Noted, doing, &["if n=1 exit."]);
        rule("blank-needed").in_waterloo().assert(
            Quiet,
            doing,
            &["compute n = -s * (n + 1).", "compute n = (n + 1)/(s + 1)."],
        );
    }

    #[test]
    fn a_period_or_a_picture_needs_a_blank_after_it() {
        rule("blank-needed").assert(
            Invalid,
            data,
            &["01 x pic x(3)value 'a'.", "01 x.05 y pic x."],
        );
        rule("blank-needed").assert(
            Invalid,
            |name| with_file(name, "", "exit."),
            &["assign to pay.dat"],
        );
    }
}
