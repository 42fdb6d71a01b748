//! Whether a program has the words that its exercise is about: `uses` and `avoids` in lesson.toml.
//!
//! Phrases are matched against the compiler's own tokens, so comments, literals, sequence numbers
//! and parts of names do not count, and a phrase may run over several lines. The program is not
//! parsed: a word counts wherever it stands, and the text of copybooks is not looked at.

use crate::cobol::source::{LexemeShape, Lexemes, Token, TokenKind};

/// `phrase` is words in a row, in any letter case, or several such parted by `|`.
pub fn has_phrase(tokens: &[Token], phrase: &str) -> bool {
    let is_literal = |token: &&Token| matches!(token.kind, TokenKind::Text | TokenKind::Hex);
    let words: Vec<&str> =
        tokens.iter().filter(|token| !is_literal(token)).map(|token| token.text.as_str()).collect();
    phrase.to_uppercase().split('|').any(|choice| {
        let wanted: Vec<&str> = Lexemes::new(choice)
            .filter(|lexeme| lexeme.shape != LexemeShape::Quoted)
            .map(|lexeme| &choice[lexeme.range])
            .collect();
        wanted.is_empty() || words.windows(wanted.len()).any(|run| run == wanted)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cobol::source::{Format, LongLines, scan};
    use crate::cobol::span::FileId;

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
