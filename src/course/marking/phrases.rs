//! Where a program has the words that its exercise is about: `uses` and `avoids` in lesson.toml.
//!
//! Phrases are matched against the compiler's own tokens, so comments, literals, sequence numbers
//! and parts of names do not count, and a phrase may run over several lines.

use std::ops::Range;

use crate::cobol::source::{LexemeShape, Lexemes, Token, TokenKind};

/// The tokens of each place that has `phrase`, which is words in a row, in any letter case, or
/// several such parted by `|`. Literals among the words are passed over.
pub fn occurrences(tokens: &[Token], phrase: &str) -> Vec<Range<usize>> {
    let is_word = |&index: &usize| !matches!(tokens[index].kind, TokenKind::Text | TokenKind::Hex);
    let words: Vec<usize> = (0..tokens.len()).filter(is_word).collect();
    let mut found = Vec::new();
    for choice in phrase.to_uppercase().split('|') {
        let wanted: Vec<&str> = Lexemes::new(choice)
            .filter(|lexeme| lexeme.shape != LexemeShape::Quoted)
            .map(|lexeme| &choice[lexeme.range])
            .collect();
        let Some(last) = wanted.len().checked_sub(1) else {
            // No words at all are found anywhere.
            found.push(0..0);
            continue;
        };
        let runs = words.windows(wanted.len()).filter(|run| {
            run.iter().map(|&index| tokens[index].text.as_str()).eq(wanted.iter().copied())
        });
        found.extend(runs.map(|run| run[0]..run[last] + 1));
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cobol::source::{Format, LongLines, scan};
    use crate::cobol::span::FileId;

    fn has_phrase(tokens: &[Token], phrase: &str) -> bool {
        !occurrences(tokens, phrase).is_empty()
    }

    fn tokens(program: &str, format: Format) -> Vec<Token> {
        scan(program, FileId::MAIN, format, LongLines::Cut).tokens
    }

    #[test]
    fn comments_literals_and_parts_of_names_do_not_count() {
        let program = "* until\n     display 'UNTIL' wait-until. *> until\n     STOP\n     run.";
        let tokens = tokens(program, Format::Waterloo);
        assert!(!has_phrase(&tokens, "until"));
        assert!(has_phrase(&tokens, "stop run"));
        assert!(has_phrase(&tokens, "goback|stop run"));
        assert!(!has_phrase(&tokens, "display stop"));
    }

    #[test]
    fn numbers_and_operators_are_words_too() {
        let tokens = tokens("88 done value 1. compute n = n ** 2", Format::Free);
        assert!(has_phrase(&tokens, "88") && has_phrase(&tokens, "**"));
        assert!(!has_phrase(&tokens, "8"));
    }

    #[test]
    fn margins_and_comment_entries_do_not_count() {
        let program = format!(
            "000100 program-id. p.\n000200 author. Go to Hull.\n000300 procedure division.\n\
             {:72}PERFORM\n000500     run.",
            "000400     stop"
        );
        let tokens = tokens(&program, Format::Fixed);
        assert!(has_phrase(&tokens, "stop run"));
        assert!(!has_phrase(&tokens, "go to|perform"));
    }
}
