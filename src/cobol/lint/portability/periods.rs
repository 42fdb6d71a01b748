//! `period-needed`: a period that the parser can do without, and other compilers cannot.

use super::finding::Finding;
use super::headers::{Part, outline};
use super::subject::Subject;
use crate::cobol::source::TokenKind;
use crate::cobol::span::end_of;

pub fn check(subject: &Subject) -> Vec<Finding> {
    let words = &subject.words;
    // The indexes of the words that must come straight after a period, or be one.
    let mut breaks = vec![words.len()];
    let headers = outline(subject).into_iter().filter(|placed| placed.part != Part::SpecialName);
    breaks.extend(headers.map(|placed| placed.index));
    for (index, word) in words.iter().enumerate() {
        let next = words.get(index + 1).map_or("", |next| next.keyword);
        match (word.keyword, next) {
            ("PROGRAM-ID" | "FUNCTION-ID" | "SOURCE-COMPUTER" | "OBJECT-COMPUTER", _) => {
                breaks.push(index + 1);
            }
            ("PROCEDURE", "DIVISION") | ("END", "PROGRAM" | "FUNCTION")
                if index > 0 && words[index - 1].keyword != "AT" =>
            {
                breaks.push(index);
            }
            _ if word.token.kind == TokenKind::End => breaks[0] = index,
            _ => {}
        }
    }
    breaks.sort_unstable();
    breaks.dedup();
    let finding = |index: usize| {
        let last = words.get(index.checked_sub(1)?)?;
        if last.keyword == "." || words.get(index).is_some_and(|word| word.keyword == ".") {
            return None;
        }
        let what = format!("`{}` with no period after it", subject.spelling(last.span()));
        let finding = Finding::invalid(end_of(last.span()), what)
            .help("Every header, entry and paragraph ends with a period, even the last.");
        Some(finding.fix(end_of(last.span()), "."))
    };
    breaks.into_iter().filter_map(finding).collect()
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Quiet};
    use crate::cobol::lint::portability::tests::{program, rule};

    #[test]
    fn the_last_sentence_needs_one() {
        rule("period-needed").assert(
            Invalid,
            program,
            &["procedure division. stop run", "end program p"],
        );
        rule("period-needed").assert(
            Quiet,
            program,
            &["procedure division. stop run.", "end program p."],
        );
    }

    #[test]
    fn the_name_of_the_program_needs_one_on_each_side() {
        rule("period-needed").assert(
            Invalid,
            str::to_owned,
            &["program-id p.", "program-id. p\nprocedure division."],
        );
    }

    #[test]
    fn each_paragraph_of_the_configuration_needs_one() {
        let configured = |text: &str| {
            program(&format!("environment division. configuration section. {text}\ndata division."))
        };
        rule("period-needed").assert(
            Invalid,
            configured,
            &["source-computer x.", "object-computer. x", "special-names. decimal-point is comma"],
        );
        rule("period-needed").assert(
            Quiet,
            configured,
            &["source-computer.", "special-names. decimal-point is comma."],
        );
    }
}
