//! `extension`: what GnuCOBOL has beyond COBOL-85, and IBM lacks.

use super::finding::Finding;
use super::names::declarations;
use super::phrase::{self, Phrase};
use super::subject::{Subject, Word};
use super::{Compilers, Effect};
use crate::cobol::source::TokenKind;
use crate::cobol::syntax::ast::{
    AcceptSource, DataEntry, Repetition, Statement, StatementKind, level,
};

/// The most characters in a name.
const MAX_NAME: usize = 30;

const NO_SCREENS: &str = "A mainframe program leaves its screens to another product, such as CICS.";

const IN_DECLARATIONS: &[Phrase] = &[
    Phrase::new("SCREEN SECTION", NO_SCREENS),
    Phrase::new(
        "BINARY-CHAR|BINARY-SHORT|BINARY-LONG|BINARY-DOUBLE|COMP-X|COMPUTATIONAL-X",
        "Use a picture with `COMP-5`, as in `PIC S9(9) COMP-5`.",
    ),
    Phrase::new("FLOAT-SHORT|FLOAT-LONG", "Write `COMP-1` or `COMP-2`."),
    Phrase::new("FUNCTION-ID", "Write a subprogram, and `CALL` it."),
    Phrase::new("ALL INTRINSIC", "Write `FUNCTION` before the name of each function."),
];

const IN_PROCEDURES: &[Phrase] = &[
    Phrase::new("FOREVER", "Loop `UNTIL` a flag is set."),
    Phrase::new("END-DISPLAY|END-ACCEPT", "Leave it out."),
    Phrase::new("EQUALS", "Write `=`."),
    Phrase::new("ROUNDED MODE", "Plain `ROUNDED` takes a half away from zero."),
    Phrase::new("INITIALISE", "Write `INITIALIZE`."),
    Phrase::new("EXHIBIT", "Use `DISPLAY`."),
    Phrase::new("TRANSFORM", "Use `INSPECT` with `CONVERTING`."),
    Phrase::new("UNLOCK", "Leave the statement out."),
    Phrase::new("STOP <item>", "`DISPLAY` the item, and then `STOP RUN`."),
    Phrase::new(
        "FROM COMMAND-LINE|ARGUMENT-NUMBER|ARGUMENT-VALUE",
        "A mainframe program is given its parameter in the linkage section.",
    ),
];

pub fn check(subject: &Subject) -> Vec<Finding> {
    let effect = Effect::Beyond(Compilers::STRICT);
    let mut findings = phrase::find(subject, subject.declaring_words(), IN_DECLARATIONS, effect);
    findings.extend(phrase::find(subject, subject.procedure_words(), IN_PROCEDURES, effect));
    findings.extend(subject.words.iter().filter_map(empty_literal));
    findings.extend(subject.declaring_words().windows(3).filter_map(late_redefines));
    findings.extend(subject.entries().filter_map(entry));
    findings.extend(subject.statements().filter_map(|it| statement(subject, it)));
    findings.extend(subject.statements().filter_map(swapped_handlers));
    for name in declarations(subject).filter(|it| it.name.chars().count() > MAX_NAME) {
        let what = format!("a name of more than {MAX_NAME} characters");
        findings.push(Finding::new(effect, name.span, what).help("Shorten it."));
    }
    if let Some(first) = subject.words.first().filter(|first| first.keyword == "PROGRAM-ID") {
        let finding =
            Finding::new(effect, first.span(), "a program with no `IDENTIFICATION DIVISION`");
        findings.push(finding.help("Write that header, with its period, on the line above."));
    }
    findings
}

fn empty_literal(word: &Word) -> Option<Finding> {
    // As the name of a file it is a habit of the SuperPET.
    let is_file_name = matches!(word.within, "SELECT" | "FD");
    (word.token.kind == TokenKind::Text && word.token.text.is_empty() && !is_file_name).then(|| {
        Finding::beyond(Compilers::IBM, word.span(), "a literal with nothing in it")
            .help("Put a blank between the quotes.")
            .fix(word.span(), "' '")
    })
}

fn late_redefines(run: &[Word]) -> Option<Finding> {
    let [first, second, word] = run else { return None };
    let follows_name = first.token.is_integer() || second.token.is_integer();
    (word.keyword == "REDEFINES" && !follows_name).then(|| {
        Finding::beyond(Compilers::STRICT, word.span(), "`REDEFINES` after another clause")
            .help("Put it straight after the item's name.")
    })
}

fn swapped_handlers(statement: &Statement) -> Option<Finding> {
    let (StatementKind::File(_) | StatementKind::Arithmetic(_)) = statement.kind else {
        return None;
    };
    let [on, not_on] = statement.blocks()[..] else { return None };
    let (on, not_on) = (on.first()?.span, not_on.first()?.span);
    (on.file == not_on.file && not_on < on).then(|| {
        Finding::beyond(
            Compilers::IBM,
            statement.span,
            "a `NOT` phrase before the one that it negates",
        )
        .help("Write `AT END` first and `NOT AT END` second, and likewise with the other pairs.")
    })
}

fn entry(entry: &DataEntry) -> Option<Finding> {
    let (what, help) = match entry.level {
        level::CONSTANT => {
            ("a named constant", "Use an item with a `VALUE`, or the literal itself.")
        }
        1 | level::INDEPENDENT if entry.occurs.is_some() => {
            ("`OCCURS` at level 01 or 77", "Put the table inside a group, at level 02 or more.")
        }
        _ => return None,
    };
    Some(Finding::beyond(Compilers::STRICT, entry.span, what).help(help))
}

fn statement(subject: &Subject, statement: &Statement) -> Option<Finding> {
    let is_positioned = match &statement.kind {
        StatementKind::Display(display) => display.parts.iter().any(|part| part.phrases.is_some()),
        StatementKind::Accept(accept) => matches!(accept.source, AcceptSource::Positioned(_)),
        StatementKind::Perform(perform)
            if let Repetition::Until { loops, .. } = &perform.repetition =>
        {
            let varying = loops.iter().flat_map(|it| &it.varying).find(|it| it.by.is_none())?;
            let finding =
                Finding::beyond(Compilers::STRICT, varying.from.span(), "`VARYING` without `BY`");
            return Some(finding.help("Add `BY 1`."));
        }
        _ => false,
    };
    is_positioned.then(|| {
        if subject.tree.has_microsoft_positions {
            Finding::differs(
                statement.span,
                "GnuCOBOL and IBM COBOL lack Microsoft's screen positions",
            )
            .help("For GnuCOBOL, write `AT LINE 3 COLUMN 5` after the operand.")
        } else {
            Finding::beyond(Compilers::STRICT, statement.span, "a position on the screen")
                .help(NO_SCREENS)
        }
    })
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Noted, Quiet};
    use crate::cobol::lint::portability::tests::{data, doing, rule};

    #[test]
    fn what_only_ibm_refuses_is_never_invalid() {
        rule("extension").assert(
            Noted,
            doing,
            &[
                "perform forever exit perform end-perform.",
                "display ''.",
                "display n at 0101.",
                "perform last-one varying n from 1 until yes.",
                "read f not at end exit at end exit.",
            ],
        );
        rule("extension").in_waterloo().assert(
            Noted,
            data,
            &[
                "78 k value 3.",
                "01 x pic x occurs 3.",
                "01 x pic x. 01 y pic x redefines x.",
                "01 a-name-that-goes-on-for-far-too-long pic x.",
            ],
        );
    }

    #[test]
    fn standard_cobol_is_no_extension() {
        rule("extension").assert(
            Quiet,
            doing,
            &["read f at end exit not at end exit.", "stop run."],
        );
        rule("extension").assert(
            Quiet,
            data,
            &["01 x pic x. 01 redefines x pic x. 01 y redefines x pic x."],
        );
    }

    #[test]
    fn the_first_header_is_wanted() {
        rule("extension").assert(Noted, str::to_owned, &["program-id. p."]);
    }
}
