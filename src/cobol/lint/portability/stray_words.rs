//! `stray-word`: a word that the parser passes over or takes for another, but that no compiler of
//! today has in that place.

use super::finding::Finding;
use super::phrase::{self, Phrase};
use super::subject::{Subject, Word};
use super::{Compilers, Effect};
use crate::cobol::data::Function;
use crate::cobol::source::{TokenKind, WordRole};

const CONDITIONS: &str = "IF|UNTIL|WHEN";

const IN_PROCEDURES: &[Phrase] = &[
    Phrase::new(
        "=|<|>|<=|>=|<> TO|THAN",
        "A symbol needs no word after it: write `a = b` or `a > b`.",
    ),
    Phrase::new("GREATER|LESS|THAN TO", "Write `GREATER THAN`, `LESS THAN` or `EQUAL TO`."),
    Phrase::new("<|> =", "Write `<=` or `>=`, with no blank inside."),
    Phrase::new("EQUAL THAN", "Write `EQUAL TO`."),
    Phrase::new("ARE", "Write `IS`, or leave the word out.").within(CONDITIONS),
    Phrase::new("FROM", "Write `=`.").within("COMPUTE"),
    Phrase::new("^", "A power is written `**`."),
    Phrase::new("OTHERWISE", "Write `ELSE`."),
    Phrase::new("ALL <item>", "`ALL` repeats a literal, not an item.").within("MOVE|ADD|SUBTRACT"),
    Phrase::new(") OF|IN", "Subscripts come last, as in `mark OF pupil (1)`."),
    Phrase::new("TEST BEFORE|AFTER", "`WITH TEST` comes before `UNTIL` or `VARYING`.")
        .within("UNTIL"),
    Phrase::new("TO <operand> <operand> GIVING", "Leave out `TO`: `ADD a b c GIVING d`.")
        .within("ADD"),
    Phrase::new("NO ADVANCING", "The phrase belongs to `DISPLAY`. Leave it out.").within("ACCEPT"),
    Phrase::new("PAGE LINE|LINES", "Write `ADVANCING PAGE`, with nothing after it.")
        .within("WRITE"),
    Phrase::new("POSITIONING", "Write `ADVANCING`.").within("WRITE"),
    Phrase::new("INPUT-OUTPUT", "Write `I-O`.").within("OPEN"),
    Phrase::new("KEY|IS <item>", "Say how to compare, as in `KEY IS = name`.").within("START"),
    Phrase::new("EXAMINE", "It left COBOL in 1974. Use `INSPECT`."),
    Phrase::new("NOTE", "It left COBOL in 1974. Write a comment line."),
];

pub fn check(subject: &Subject) -> Vec<Finding> {
    let words = subject.procedure_words();
    let mut findings =
        phrase::find(subject, words, IN_PROCEDURES, Effect::RefusedBy(Compilers::ALL));
    findings.extend(words.iter().filter_map(stray_then));
    findings.extend(bare_functions(subject));
    findings
}

fn stray_then(word: &Word) -> Option<Finding> {
    let has_then = matches!(word.within, "IF" | "INITIALIZE" | "INITIALISE");
    (word.keyword == "THEN" && !has_then).then(|| {
        Finding::invalid(word.span(), "`THEN` here")
            .help("It may only follow the condition of an `IF`. Leave it out.")
            .fix(word.span(), "")
    })
}

/// Functions without the word FUNCTION, where no REPOSITORY allows that.
fn bare_functions(subject: &Subject) -> Vec<Finding> {
    let has_repository = subject.declaring_words().iter().any(|word| word.keyword == "REPOSITORY");
    if has_repository || subject.program().parent.is_some() {
        return Vec::new();
    }
    let finding = |run: &[Word]| {
        let [before, word, after] = run else { return None };
        // A keyword such as RANDOM or LENGTH has other uses.
        let is_call = word.token.kind == TokenKind::Word(WordRole::Name) || after.keyword == "(";
        let is_operand = !matches!(before.keyword, "FUNCTION" | "FROM" | "PROGRAM");
        // WHEN-COMPILED is a special register too.
        Function::named(word.keyword)
            .filter(|it| is_call && is_operand && it.name() != "WHEN-COMPILED")?;
        let name = subject.spelling(word.span());
        let function = if name.contains(char::is_lowercase) { "function" } else { "FUNCTION" };
        let finding =
            Finding::invalid(word.span(), format!("`{name}` without the word `FUNCTION`"));
        let call = format!("{function} {name}");
        Some(finding.help(format!("Write `{call}`.")).fix(word.span(), call))
    };
    subject.procedure_words().windows(3).filter_map(finding).collect()
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Quiet};
    use crate::cobol::lint::portability::tests::{data, doing, rule};

    #[test]
    fn words_too_many_in_a_condition() {
        rule("stray-word").assert(
            Invalid,
            doing,
            &[
                "if n = to 1 exit.",
                "if n > than 1 exit.",
                "if n greater to 1 exit.",
                "if n > = 1 exit.",
                "if n are = 1 exit.",
            ],
        );
        rule("stray-word").assert(Quiet, doing, &["if n is greater than or equal to 1 exit."]);
    }

    #[test]
    fn then_follows_only_the_condition_of_an_if() {
        rule("stray-word").assert(
            Invalid,
            doing,
            &["if yes exit else then exit.", "evaluate n when 1 then exit."],
        );
        rule("stray-word").assert(
            Quiet,
            doing,
            &["if yes then exit.", "initialize g then replacing numeric by 1."],
        );
    }

    #[test]
    fn phrases_out_of_place() {
        rule("stray-word").assert(
            Invalid,
            doing,
            &[
                "perform last-one until yes with test after.",
                "move el (1) of g to n.",
                "add 1 to n s giving d.",
                "compute n = n ^ 2.",
                "move all t to g.",
            ],
        );
        rule("stray-word").assert(
            Quiet,
            doing,
            &["perform last-one with test after until yes.", "add 1 2 to n giving d."],
        );
    }

    #[test]
    fn a_function_needs_its_keyword() {
        rule("stray-word").assert(
            Invalid,
            doing,
            &["move upper-case (t) to t.", "move current-date to t."],
        );
        rule("stray-word").assert(
            Quiet,
            doing,
            &[
                "move function upper-case (t) to t.",
                "move length of t to n.",
                "move when-compiled to t.",
            ],
        );
    }

    #[test]
    fn a_name_is_not_taken_for_a_keyword() {
        rule("stray-word").assert(
            Quiet,
            data,
            &["01 note pic x. procedure division. display note."],
        );
    }
}
