//! The habits of the `waterloo` dialect: what compiles elsewhere, but then runs differently.
//!
//! Each is given once, at the first place where the program depends on it. `dialect` lists them.

use super::Compilers;
use super::finding::Finding;
use super::subject::{Subject, Word, has_decimals};
use crate::cobol::analysis::{DataFile, ExternalName, Item, Symbol};
use crate::cobol::data::Shape;
use crate::cobol::dialect::Dialect;
use crate::cobol::files::Assignment;
use crate::cobol::source::TokenKind;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    AcceptSource, Expression, FileName, FileStatement, Organization, Reference, Select,
    StatementKind,
};

fn at_first(place: Option<Span>, message: &str, help: &str) -> Vec<Finding> {
    place.map(|span| Finding::differs(span, message).help(help)).into_iter().collect()
}

pub fn accepted_digits(subject: &Subject) -> Vec<Finding> {
    let is_fraction = |target: &&Reference| subject.shape(target).is_some_and(has_decimals);
    let target =
        accepted(subject).find(is_fraction).filter(|_| subject.dialect().has_raw_terminal());
    at_first(
        target.map(|target| target.span),
        "GnuCOBOL reads what is typed as a number, where the SuperPET stores the keys as they are",
        "There `1250` in `99V99` does not mean 12.50: you would type `12.5`.",
    )
}

pub fn displayed_digits(subject: &Subject) -> Vec<Finding> {
    let is_fraction = |operand: &&Reference| subject.shape(operand).is_some_and(has_decimals);
    let operand =
        displayed(subject).find(is_fraction).filter(|_| subject.dialect().has_raw_terminal());
    at_first(
        operand.map(|operand| operand.span),
        "GnuCOBOL would show this number with a point, where the SuperPET shows only its digits",
        "Move it to an edited item, which looks the same everywhere.",
    )
}

pub fn sign_as_letter(subject: &Subject) -> Vec<Finding> {
    let transferred = subject.statements().filter_map(|statement| {
        let StatementKind::File(action) = &statement.kind else { return None };
        match &**action {
            FileStatement::Read(read) => read.into.as_ref(),
            FileStatement::Write(write) => match &write.from {
                Some(Expression::Reference(from)) => Some(&**from),
                _ => Some(&write.record),
            },
            _ => None,
        }
    });
    let has_letter = |reference: &&Reference| {
        subject
            .item(reference.name.name.span)
            .is_some_and(|item| has_overpunched_sign(subject, item))
    };
    let places = accepted(subject).chain(displayed(subject)).chain(transferred).filter(has_letter);
    at_first(
        places.map(|it| it.span).min().filter(|_| subject.dialect().signs_with_letters()),
        "GnuCOBOL does not keep a sign as the SuperPET's letter in the last digit",
        "Use an edited item to show the number, and `SIGN LEADING SEPARATE` to store it.",
    )
}

fn has_overpunched_sign(subject: &Subject, item: &Item) -> bool {
    let shape = &item.shape;
    shape.numeric().is_some_and(|it| it.signed) && shape.is_display() && !shape.has_separate_sign()
        || item.children.iter().any(|&part| has_overpunched_sign(subject, &subject.model[part]))
}

/// What ACCEPT reads a line into.
fn accepted<'a>(subject: &Subject<'a>) -> impl Iterator<Item = &'a Reference> + use<'a> {
    subject.statements().filter_map(|statement| match &statement.kind {
        StatementKind::Accept(accept) if matches!(accept.source, AcceptSource::Terminal) => {
            accept.target.as_ref()
        }
        _ => None,
    })
}

/// The names among the operands of DISPLAY.
fn displayed<'a>(subject: &Subject<'a>) -> impl Iterator<Item = &'a Reference> + use<'a> {
    let parts = subject.statements().flat_map(|statement| match &statement.kind {
        StatementKind::Display(display) => &display.parts[..],
        _ => &[],
    });
    parts.flat_map(|part| &part.operands).filter_map(|operand| match operand {
        Expression::Reference(reference) => Some(&**reference),
        _ => None,
    })
}

pub fn file_name(subject: &Subject) -> Vec<Finding> {
    let is_value_of_nothing = |pair: &&[Word]| {
        pair[0].keyword == "OF" && pair[0].within == "FD" && pair[1].token.kind == TokenKind::Text
    };
    if let Some(pair) = subject.declaring_words().windows(2).find(is_value_of_nothing) {
        let finding =
            Finding::refused(Compilers::MODERN, pair[1].span(), "the SuperPET's `VALUE OF ''`");
        return vec![
            finding.help("For GnuCOBOL, name the item in the `SELECT`: `ASSIGN TO item`."),
        ];
    }
    let has_options = |select: &&Select| {
        let Some(FileName::Literal(name)) = &select.assign.name else { return false };
        let meaning = Assignment::from_name(name, subject.dialect());
        matches!(meaning, Assignment::Disk(_))
            && meaning != Assignment::from_name(name, Dialect::Standard)
    };
    at_first(
        subject.tree.environment.files.iter().find(has_options).map(|select| select.name.span),
        "GnuCOBOL would take the SuperPET's `,rel` or `(f:80)` as part of this file's name",
        "Give the bare name: the `SELECT` and the `FD` say the rest.",
    )
}

pub fn device(subject: &Subject) -> Vec<Finding> {
    let is_device = |select: &Select, file: &DataFile| {
        matches!(select.assign.name, Some(FileName::Literal(_))) && !is_on_disk(file)
    };
    at_first(
        first_file(subject, is_device).filter(|_| subject.dialect().has_superpet_devices()),
        "GnuCOBOL would take `'terminal'`, `'keyboard'` or `'printer'` for a file on the disk",
        "There, write `ASSIGN TO DISPLAY` or `ASSIGN TO KEYBOARD`, or print the file afterwards.",
    )
}

pub fn carriage_control(subject: &Subject) -> Vec<Finding> {
    let is_printer = |_: &Select, file: &DataFile| {
        matches!(file.host_name, ExternalName::Fixed(Assignment::Printer)) && !file.is_printed
    };
    at_first(
        first_file(subject, is_printer).filter(|_| subject.dialect().has_superpet_devices()),
        "GnuCOBOL would print each record's first character, which here moves the paper",
        "`WRITE … AFTER ADVANCING` moves the paper everywhere.",
    )
}

pub fn file_as_text(subject: &Subject) -> Vec<Finding> {
    let is_text = |_: &Select, file: &DataFile| {
        file.organization == Organization::Sequential
            && is_on_disk(file)
            && !file.is_sort
            && !file.is_printed
            && file.records.iter().all(|&record| is_display(subject, &subject.model[record]))
    };
    at_first(
        first_file(subject, is_text).filter(|_| subject.dialect().keeps_records_as_lines()),
        "GnuCOBOL and IBM COBOL keep this file's records end to end, not one to a line",
        "For a text file, add `ORGANIZATION IS LINE SEQUENTIAL` to the `SELECT`.",
    )
}

fn is_display(subject: &Subject, item: &Item) -> bool {
    match item.shape {
        Shape::Group => item.children.iter().all(|&part| is_display(subject, &subject.model[part])),
        _ => item.shape.is_display(),
    }
}

fn is_on_disk(file: &DataFile) -> bool {
    matches!(file.host_name, ExternalName::Fixed(Assignment::Disk(_)) | ExternalName::Held(_))
}

/// The name in the first SELECT whose file passes a test.
fn first_file(subject: &Subject, test: impl Fn(&Select, &DataFile) -> bool) -> Option<Span> {
    let passes = |select: &&Select| matches!(subject.symbol(select.name.span), Some(&Symbol::File(file)) if test(select, &subject.model[file]));
    subject.tree.environment.files.iter().find(passes).map(|select| select.name.span)
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{doing, rule, with_file};

    #[test]
    fn a_number_at_the_terminal() {
        rule("accepted-digits").in_waterloo().assert(Noted, doing, &["accept d."]);
        rule("accepted-digits").in_waterloo().assert(
            Quiet,
            doing,
            &["accept t.", "accept n.", "accept n from date."],
        );
        rule("displayed-digits").in_waterloo().assert(Noted, doing, &["display d."]);
        rule("displayed-digits").in_waterloo().assert(Quiet, doing, &["display n e."]);
    }

    #[test]
    fn a_sign_that_is_seen() {
        rule("sign-as-letter").in_waterloo().assert(
            Noted,
            doing,
            &["display s.", "write r from s."],
        );
        rule("sign-as-letter").in_waterloo().assert(Quiet, doing, &["move s to e. display e."]);
    }

    #[test]
    fn the_names_of_files() {
        rule("superpet-device").in_waterloo().assert(
            Noted,
            |name| with_file(&format!("assign to {name}"), "", "exit."),
            &["'terminal'", "'printer'"],
        );
        rule("carriage-control").in_waterloo().assert(
            Noted,
            |name| with_file(&format!("assign to {name}"), "", "exit."),
            &["'printer'"],
        );
        rule("carriage-control").in_waterloo().assert(
            Quiet,
            |name| with_file(&format!("assign to {name}"), "", "exit."),
            &["'terminal'"],
        );
        rule("superpet-file-name").in_waterloo().assert(
            Noted,
            |name| with_file(&format!("assign to {name}"), "", "exit."),
            &["'marks,rel'"],
        );
        rule("superpet-file-name").in_waterloo().assert(
            Quiet,
            |name| with_file(&format!("assign to {name}"), "", "exit."),
            &["'marks'", "'printer'"],
        );
    }

    #[test]
    fn value_of_nothing_is_valid_only_on_the_superpet() {
        let named =
            |item: &str| with_file("assign to ''", &format!("value of '' is {item}"), "exit.");
        rule("superpet-file-name").in_waterloo().assert(Noted, named, &["t"]);
        rule("superpet-file-name").assert(Invalid, named, &["t"]);
    }

    #[test]
    fn a_sequential_file_is_text() {
        rule("file-as-text").in_waterloo().assert(
            Noted,
            |name| with_file(&format!("assign to {name}"), "", "exit."),
            &["'marks'"],
        );
        rule("file-as-text").in_waterloo().assert(
            Quiet,
            |name| with_file(&format!("assign to {name}"), "", "exit."),
            &["'marks' line sequential", "'terminal'", "'marks' relative"],
        );
    }

    #[test]
    fn a_habit_is_given_once_and_only_in_its_dialect() {
        let text = doing("accept d. accept s.");
        assert_eq!(rule("accepted-digits").in_waterloo().remarks(&text).len(), 1);
        assert_eq!(rule("accepted-digits").remarks(&text), []);
    }
}
