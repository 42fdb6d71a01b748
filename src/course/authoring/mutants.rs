//! The mutants of a program: each is the program with one small mistake made in it.

use crate::cobol::source::{Token, TokenKind};
use crate::cobol::span::{FileId, Span};
use crate::cobol::syntax::ast::{Statement, StatementKind};
use crate::course::marking::compiled::CompiledAnswer;
use crate::course::marking::edit::Edit;

/// Each word or symbol of a statement, and what it is changed to. Where that makes no sense, the
/// mutant does not compile and is not counted.
const SWAPS: &[(&[&str], &[&str])] = &[
    (&["<"], &["<=", ">"]),
    (&[">"], &[">=", "<"]),
    (&["<="], &["<", ">="]),
    (&[">="], &[">", "<="]),
    (&["="], &["NOT ="]),
    (&["<>"], &["="]),
    (&["LESS", "THAN"], &["<=", ">"]),
    (&["GREATER", "THAN"], &[">=", "<"]),
    (&["LESS"], &["<=", ">"]),
    (&["GREATER"], &[">=", "<"]),
    (&["EQUAL"], &["NOT EQUAL"]),
    (&["NOT"], &[""]),
    (&["AND"], &["OR"]),
    (&["OR"], &["AND"]),
    (&["+"], &["-"]),
    (&["-"], &["+"]),
    (&["*"], &["/"]),
    (&["/"], &["*"]),
    (&["ROUNDED"], &[""]),
    (&["ASCENDING"], &["DESCENDING"]),
    (&["DESCENDING"], &["ASCENDING"]),
    (&["ZERO"], &["1"]),
];

/// How much of a statement or a line goes into a mutant's name.
const QUOTED_CHARACTERS: usize = 60;

pub struct Mutant {
    /// Says what was changed by its text and not by its line, so that it outlasts other edits.
    pub name: String,
    pub edit: Edit,
}

/// Those of the main file, in the order of its text.
pub fn mutants(program: &CompiledAnswer) -> Vec<Mutant> {
    let statements = Vec::from_iter(program.statements().map(|statement| statement.span));
    let entries = Vec::from_iter(program.entries());
    let mut edits = Vec::new();
    for picture in entries.iter().filter_map(|entry| entry.picture.as_ref()) {
        edits
            .extend(shortened(&picture.text).into_iter().map(|it| Edit::replace(picture.span, it)));
    }
    let tokens = program.files.first().map_or(&[][..], |file| &file.tokens);
    for (index, token) in tokens.iter().enumerate() {
        let is_in_statement = statements.iter().any(|statement| statement.contains(token.span));
        let is_in_clause = entries.iter().any(|entry| {
            let is_in_picture = entry.picture.iter().any(|it| it.span.contains(token.span));
            entry.span.contains(token.span)
                && entry.span.start != token.span.start
                && !is_in_picture
        });
        if token.kind == TokenKind::Number && (is_in_statement || is_in_clause) {
            edits.extend(shifted(&token.text).map(|number| Edit::replace(token.span, number)));
        } else if is_in_statement {
            edits.extend(swapped(&tokens[index..]));
        }
    }
    let changed = edits.into_iter().map(|edit| {
        let line = program.checked.sources.line_number(edit.span);
        let line = program.checked.sources.line(edit.span.file, line).unwrap_or(edit.span);
        let old = quote(program, edit.span);
        let name = match edit.replacement.as_str() {
            "" => format!("no {old} in: {}", quote(program, line)),
            new => format!("{new} for {old} in: {}", quote(program, line)),
        };
        Mutant { name, edit }
    });
    let active = program.statements().filter(|it| !matches!(it.kind, StatementKind::Continue));
    let dropped = active.map(|&Statement { span, .. }| Mutant {
        name: format!("drop: {}", quote(program, span)),
        edit: Edit::drop_statement(span),
    });
    let mut mutants = Vec::from_iter(dropped.chain(changed));
    mutants.retain(|mutant| mutant.edit.span.file == FileId::MAIN);
    mutants.sort_by_key(|mutant| mutant.edit.span.start);
    number_namesakes(&mut mutants);
    mutants
}

fn number_namesakes(mutants: &mut [Mutant]) {
    for index in (0..mutants.len()).rev() {
        let (before, rest) = mutants.split_at_mut(index);
        let namesakes = before.iter().filter(|other| other.name == rest[0].name).count();
        if namesakes > 0 {
            rest[0].name += &format!(" ({})", namesakes + 1);
        }
    }
}

fn quote(program: &CompiledAnswer, span: Span) -> String {
    let words = Vec::from_iter(program.checked.sources.text(span).split_whitespace());
    words.join(" ").chars().take(QUOTED_CHARACTERS).collect::<String>().trim_end().to_owned()
}

/// The changes to the words with which `tokens` start.
fn swapped(tokens: &[Token]) -> impl Iterator<Item = Edit> {
    let found = SWAPS
        .iter()
        .find(|(old, _)| tokens.iter().map(Token::word).take(old.len()).eq(old.iter().copied()));
    found.into_iter().flat_map(|(old, new)| {
        let span = tokens[0].span.to(tokens[old.len() - 1].span);
        new.iter().map(move |&new| Edit::replace(span, new))
    })
}

/// The number with one more and one less in its last place.
fn shifted(number: &str) -> impl Iterator<Item = String> {
    let decimals = number.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let units = number.replace('.', "").parse::<i64>().ok().map(i128::from);
    units.into_iter().flat_map(|units| [units - 1, units + 1]).map(move |units| {
        let sign = if units < 0 { "-" } else { "" };
        let digits = format!("{:0>1$}", units.abs(), decimals + 1);
        match digits.split_at(digits.len() - decimals) {
            (whole, "") => format!("{sign}{whole}"),
            (whole, fraction) => format!("{sign}{whole}.{fraction}"),
        }
    })
}

/// The picture without its sign, without its first place, and without its last decimal.
fn shortened(picture: &str) -> Vec<String> {
    let mut runs: Vec<(char, usize)> = Vec::new();
    for (index, part) in picture.split(['(', ')']).enumerate() {
        match (index % 2, runs.last_mut()) {
            (1, Some((_, count))) => *count = part.parse().unwrap_or(0),
            _ => runs.extend(part.chars().map(|symbol| (symbol.to_ascii_uppercase(), 1))),
        }
    }
    let find = |symbols: &str| runs.iter().position(|(symbol, _)| symbols.contains(*symbol));
    let last_decimal = runs.iter().rposition(|(symbol, _)| *symbol == '9');
    let last_decimal = last_decimal.filter(|&last| find("V.").is_some_and(|point| point < last));
    let mut places =
        Vec::from_iter([find("S"), find("9XAZ*$+-"), last_decimal].into_iter().flatten());
    places.dedup();
    let without = |place: usize| {
        let written = runs.iter().enumerate().map(|(index, &(symbol, count))| {
            match count.saturating_sub(usize::from(index == place)) {
                0 => String::new(),
                1 => symbol.to_string(),
                count => format!("{symbol}({count})"),
            }
        });
        written.collect::<String>()
    };
    places.into_iter().map(without).filter(|picture| !picture.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_shifted_in_its_last_place() {
        let shifted = |number| Vec::from_iter(shifted(number));
        assert_eq!(shifted("10"), ["9", "11"]);
        assert_eq!(shifted("0"), ["-1", "1"]);
        assert_eq!(shifted(".10"), ["0.09", "0.11"]);
        assert_eq!(shifted("-1.0"), ["-1.1", "-0.9"]);
    }

    #[test]
    fn a_picture_loses_one_place_at_a_time() {
        assert_eq!(shortened("x(18)"), ["X(17)"]);
        assert_eq!(shortened("s9(2)v99"), ["9(2)V99", "S9V99", "S9(2)V9"]);
        assert_eq!(shortened("$$9.99"), ["$9.99", "$$9.9"]);
        assert!(shortened("x").is_empty());
    }
}
