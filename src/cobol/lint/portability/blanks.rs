//! `blank-needed`: words and symbols that run together.
//!
//! To other compilers `a -1` and `a+1` are two operands, since the sign belongs to the number.
//! GnuCOBOL takes `a*b` and `a=1`, though the standard and the Waterloo tutorial do not.

use super::Compilers;
use super::finding::Finding;
use super::subject::{Subject, Word, end_of};
use crate::cobol::analysis::Symbol;
use crate::cobol::source::{Spacing, TokenKind};

/// What holds arithmetic, outside brackets.
const FORMULAS: [&str; 5] = ["COMPUTE", "IF", "UNTIL", "WHEN", "EVALUATE"];

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings: Vec<_> =
        subject.declaring_words().windows(2).filter_map(|pair| run_on(subject, pair)).collect();
    // For each open bracket, whether it holds one formula rather than a list.
    let mut brackets = Vec::new();
    for run in subject.procedure_words().windows(3) {
        let [before, word, after] = run else { continue };
        let is_formula = brackets.last().copied().unwrap_or(FORMULAS.contains(&word.within));
        match word.keyword {
            "(" => brackets.push(opens_formula(subject, before, is_formula)),
            ")" => drop(brackets.pop()),
            _ if !ends_operand(subject, before) => {}
            "+" | "-" | "*" | "/" | "**" | "=" if is_formula => {
                findings.extend(tight_operator(word, after));
            }
            _ => findings.extend(signed_operand(subject, word, is_formula)),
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

fn opens_formula(subject: &Subject, before: &Word, is_in_formula: bool) -> bool {
    match subject.symbol(before.span()) {
        Some(&Symbol::Item(item)) => subject.model.enclosing_tables(item).len() < 2,
        // The arguments of a function, or the subscripts of a condition name.
        _ if before.token.is_word() && !FORMULAS.contains(&before.keyword) => {
            is_in_formula && matches!(before.keyword, "AND" | "OR" | "NOT")
        }
        _ => is_in_formula,
    }
}

fn ends_operand(subject: &Subject, word: &Word) -> bool {
    word.token.kind == TokenKind::Number
        || word.keyword == ")"
        || subject.item(word.span()).is_some()
}

fn signed_operand(subject: &Subject, word: &Word, is_formula: bool) -> Option<Finding> {
    let token = word.token;
    let is_signed = token.kind == TokenKind::Number && token.text.starts_with(['+', '-']);
    // In a list, `a -1` is two operands here too.
    let is_operator = token.touches_previous() || is_formula && token.spacing != Spacing::Separator;
    if !is_signed || !is_operator || word.within == "DISPLAY" && !is_formula {
        return None;
    }
    let written = subject.spelling(token.span);
    let (sign, digits) = written.split_at_checked(1)?;
    let blank = if token.touches_previous() { " " } else { "" };
    let finding = Finding::invalid(token.span, format!("`{written}` straight after an operand"))
        .help(format!("That is a signed number. To calculate, write `{sign} {digits}`, with a blank on each side of the `{sign}`."));
    Some(finding.fix(token.span, format!("{blank}{sign} {digits}")))
}

fn tight_operator(word: &Word, after: &Word) -> Option<Finding> {
    let blank = |word: &Word| if word.token.touches_previous() { " " } else { "" };
    let spaced = format!("{}{}{}", blank(word), word.keyword, blank(after));
    let span = word.span();
    let what = format!("`{}` without a blank on each side", word.keyword);
    // The tutorial states the rule only for arithmetic.
    let is_comparison = word.keyword == "=" && word.within != "COMPUTE";
    let compilers = if is_comparison { Compilers::IBM } else { Compilers::STRICT };
    let finding = Finding::refused(compilers, span, what)
        .help("Write as in `COMPUTE total = price * 2`, since `a-b` would be one name.");
    (spaced != word.keyword).then(|| finding.fix(span, spaced))
}
