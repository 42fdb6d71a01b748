//! Tables of phrases that can be told from their words alone.

use super::Effect;
use super::finding::Finding;
use super::subject::{Subject, Word};
use crate::cobol::source::TokenKind;

pub struct Phrase {
    /// Words with blanks between them, each of which may be a choice, `A|B`. `<item>` is the name
    /// of a data item, and `<operand>` is that or a number.
    words: &'static str,
    /// A choice of what the first word must be [within](Word::within). If empty, anything.
    within: &'static str,
    help: &'static str,
}

impl Phrase {
    pub const fn new(words: &'static str, help: &'static str) -> Self {
        Self { words, within: "", help }
    }

    pub const fn within(self, within: &'static str) -> Self {
        Self { within, ..self }
    }
}

/// Each place where one of the phrases stands among the words.
pub fn find(subject: &Subject, words: &[Word], phrases: &[Phrase], effect: Effect) -> Vec<Finding> {
    let mut findings = Vec::new();
    for phrase in phrases {
        let pattern: Vec<Vec<_>> =
            phrase.words.split(' ').map(|choice| choice.split('|').collect()).collect();
        for run in words.windows(pattern.len()) {
            let is_match =
                run.iter().zip(&pattern).all(|(word, choice)| fits(subject, word, choice))
                    && (phrase.within.is_empty()
                        || phrase.within.split('|').any(|within| within == run[0].within));
            if is_match {
                let spelt: Vec<_> = run.iter().map(|word| subject.spelling(word.span())).collect();
                let place = if phrase.within.is_empty() { "" } else { " here" };
                let span = run[0].span().to(run[run.len() - 1].span());
                let what = format!("`{}`{place}", spelt.join(" "));
                findings.push(Finding::new(effect, span, what).help(phrase.help));
            }
        }
    }
    findings
}

fn fits(subject: &Subject, word: &Word, choice: &[&str]) -> bool {
    let is_item = || subject.item(word.span()).is_some();
    match choice {
        ["<item>"] => is_item(),
        ["<operand>"] => word.token.kind == TokenKind::Number || is_item(),
        _ => choice.contains(&word.keyword),
    }
}
