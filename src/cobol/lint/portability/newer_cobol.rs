//! `newer-cobol`: standard COBOL, in a `waterloo` program, that the SuperPET did not have.
//!
//! Most of it came after 1974. The rest lies outside Waterloo's subset, or leaves out what was
//! still required then.

use super::finding::Finding;
use super::headers::{Part, outline};
use super::margins::comments;
use super::phrase::{self, Phrase};
use super::subject::Subject;
use super::{Compilers, Effect};
use crate::cobol::dialect::Dialect;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{PerformBody, Statement, StatementKind};

const NOT_IN_SUBSET: &str = "It is standard COBOL, but Waterloo left it out.";
const FROM_1985: &str = "It came with COBOL-85, so today's compilers take it.";

const IN_DECLARATIONS: &[Phrase] = &[
    Phrase::new("LINE SEQUENTIAL", "Leave it out: a sequential file is text there."),
    Phrase::new("INDEXED", NOT_IN_SUBSET).within("SELECT"),
    Phrase::new("I-O-CONTROL|SD|RD", NOT_IN_SUBSET),
    Phrase::new("BINARY|PACKED-DECIMAL|GLOBAL|EXTERNAL", FROM_1985),
    Phrase::new("LOCAL-STORAGE", "Use `WORKING-STORAGE`."),
];

const IN_PROCEDURES: &[Phrase] = &[
    Phrase::new(
        "END-ADD|END-CALL|END-COMPUTE|END-DIVIDE|END-IF|END-MULTIPLY|END-READ|END-REWRITE|\
         END-SEARCH|END-STRING|END-SUBTRACT|END-UNSTRING|END-WRITE",
        "In 1974 a period ended the statement. Today's compilers take both.",
    ),
    Phrase::new("EVALUATE", "In 1974 the choice was a chain of `IF` and `ELSE IF`."),
    Phrase::new("CONTINUE", "In 1974 it was `NEXT SENTENCE`, or `EXIT`."),
    Phrase::new("GOBACK", "In 1974 it was `STOP RUN`, or `EXIT PROGRAM`."),
    Phrase::new(">=|<=|<>", "In 1974 it was `NOT <`, `NOT >` or `NOT =`."),
    Phrase::new("GREATER|LESS|THAN OR EQUAL", "In 1974 it was `NOT LESS` or `NOT GREATER`."),
    Phrase::new("THEN|INITIALIZE|CONVERTING", FROM_1985),
    Phrase::new("FUNCTION", "Functions came in 1989, so today's compilers take them."),
    Phrase::new("NOT AT|END|INVALID|ON|SIZE", FROM_1985),
    Phrase::new("TEST BEFORE|AFTER", FROM_1985),
    Phrase::new("TO TRUE", "In 1974 the value was moved to the item."),
    Phrase::new("NO ADVANCING", FROM_1985),
    Phrase::new("EXIT PARAGRAPH|SECTION", "In 1974 it was a `GO TO`."),
    Phrase::new(":", "In 1974 a part of an item needed a name of its own."),
    Phrase::new("TO <operand> GIVING", "In 1974 it was `ADD a b GIVING c`.").within("ADD"),
    Phrase::new("DELETE", NOT_IN_SUBSET),
];

pub fn check(subject: &Subject) -> Vec<Finding> {
    if subject.dialect() != Dialect::Waterloo {
        return Vec::new();
    }
    let effect = Effect::Beyond(Compilers::WATERLOO);
    let mut findings = phrase::find(subject, subject.declaring_words(), IN_DECLARATIONS, effect);
    findings.extend(phrase::find(subject, subject.procedure_words(), IN_PROCEDURES, effect));
    findings.extend(subject.statements().filter_map(inline_perform));
    findings.extend(omissions(subject));
    for file in subject.files() {
        let marks = comments(subject, file).into_iter().map(|comment| comment.mark);
        findings.extend(marks.filter(|&mark| subject.spelling(mark) == "*>").map(|mark| {
            newer(mark, "`*>`").help("In 1974 a comment was a whole line, with `*` in column 1.")
        }));
    }
    findings
}

fn newer(span: Span, what: impl Into<String>) -> Finding {
    Finding::beyond(Compilers::WATERLOO, span, what)
}

fn inline_perform(statement: &Statement) -> Option<Finding> {
    let StatementKind::Perform(perform) = &statement.kind else { return None };
    matches!(perform.body, PerformBody::Inline(_)).then(|| {
        newer(statement.span, "a `PERFORM` that holds its own statements")
            .help("In 1974 they went in a paragraph. Today's compilers take both.")
    })
}

/// What has since become optional.
fn omissions(subject: &Subject) -> Vec<Finding> {
    let mut findings = Vec::new();
    let outline = outline(subject);
    let has = |part: Part| outline.iter().any(|placed| placed.part == part);
    // A header that has parts under it is missed by every compiler.
    let is_needed = |part: Part| part == Part::Data && outline.iter().any(|it| it.part > part);
    let required = [Part::SourceComputer, Part::ObjectComputer, Part::Data];
    if let Some(part) = required.into_iter().find(|&part| !has(part) && !is_needed(part)) {
        let finding = newer(subject.tree.name.span, format!("a program with no `{}`", part.name()));
        findings.push(finding.help("In 1974 every program had it, even with nothing under it."));
    }
    for sentence in subject.declaring_words().split(|word| word.keyword == ".") {
        if let [first, ..] = sentence
            && first.keyword == "FD"
            && !sentence.iter().any(|word| word.keyword == "LABEL")
        {
            let finding = newer(first.span(), "an `FD` with no `LABEL` clause");
            findings.push(finding.help("In 1974 it needed `LABEL RECORDS ARE STANDARD`."));
        }
    }
    findings
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Noted, Quiet};
    use crate::cobol::lint::portability::tests::{doing, rule};

    fn of_1974(statements: &str) -> String {
        let configuration = "configuration section. source-computer. pet. object-computer. pet.";
        doing(statements).replace("input-output", &format!("{configuration} input-output"))
    }

    #[test]
    fn later_statements_are_noted() {
        rule("newer-cobol").in_waterloo().assert(
            Noted,
            of_1974,
            &[
                "if n = 1 exit end-if.",
                "perform 2 times exit end-perform.",
                "if n >= 1 exit.",
                "exit. *> a comment",
                "move t (1:1) to t.",
            ],
        );
        rule("newer-cobol").in_waterloo().assert(
            Quiet,
            of_1974,
            &["if n not < 1 next sentence.", "read f.", "read f at end stop run."],
        );
    }

    #[test]
    fn what_has_become_optional_is_noted() {
        rule("newer-cobol").in_waterloo().assert(
            Noted,
            |part| of_1974("exit.").replace(part, ""),
            &["label records standard", "object-computer. pet."],
        );
    }

    #[test]
    fn another_dialect_is_not_held_to_1974() {
        rule("newer-cobol").assert(Quiet, doing, &["if n = 1 exit end-if."]);
    }
}
