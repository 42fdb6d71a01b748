//! The built-in reference: what `help WORD`, `help CODE` and F1 show.
//!
//! The pages under `docs/reference` and `docs/messages` are its only source. They are built into
//! the binary and parsed on first use, so adding an entry takes no code: see `page` for how one is
//! written.

mod layout;
mod page;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};

use crate::cobol::diagnostic;
pub use layout::{HelpLine, HelpStyle};
pub use page::HelpEntry;
use page::HelpPage;

const SEQUENCE_NUMBER_WIDTH: usize = 6;
const LEVEL_NUMBER_WIDTH: usize = 2;

/// The entry for a COBOL word or phrase, a file status, a message code or a topic of the index,
/// in any letter case.
pub fn look_up(words: &str) -> Option<&'static HelpEntry> {
    let key = key(words);
    let titled = |key: &str| entries().find(|entry| entry.title.eq_ignore_ascii_case(key));
    titled(&key)
        .or_else(|| entries().find(|entry| entry.aliases.contains(&key)))
        .or_else(|| titled(&format!("FUNCTION {key}")))
        .or_else(|| titled(key.strip_prefix("END-")?))
}

/// The entry for what stands at byte `offset` of a line of a program. A phrase such as
/// `GO TO` or `FUNCTION SIGN` wins over its single words.
pub fn look_up_in_line(line: &str, offset: usize) -> Option<&'static HelpEntry> {
    let words = words_of(line);
    let at = words.iter().rposition(|word| word.offset <= offset).unwrap_or(0);
    let here = words.get(at)?.text;
    let before = words[..at].last().map(|word| word.text);
    let after = words.get(at + 1).map(|word| word.text);
    let is_picture = |word: &str| ["PIC", "PICTURE"].contains(&key(word).as_str());
    if before.is_some_and(is_picture) {
        return look_up("PICTURE");
    }
    if here.bytes().all(|byte| byte.is_ascii_digit()) {
        // A short number that starts its line, or follows only a sequence number, is a level
        // number.
        let follows_sequence_number = at == 1 && words[0].text.len() == SEQUENCE_NUMBER_WIDTH;
        if (at == 0 || follows_sequence_number) && here.len() <= LEVEL_NUMBER_WIDTH {
            return look_up(&format!("LEVEL {here}")).or_else(|| look_up("LEVEL NUMBERS"));
        }
        return look_up("LITERALS");
    }
    let phrase = |first: Option<&str>, second: Option<&str>| look_up(&[first?, second?].join(" "));
    phrase(before, Some(here)).or_else(|| phrase(Some(here), after)).or_else(|| look_up(here))
}

/// The name of the entry that `words` is most likely a slip for.
pub fn nearest(words: &str) -> Option<&'static str> {
    diagnostic::nearest(&key(words), names())
}

/// Every name that `look_up` knows, for completion.
pub fn names() -> impl Iterator<Item = &'static str> {
    entries().flat_map(|entry| {
        std::iter::once(entry.short_title()).chain(entry.aliases.iter().map(String::as_str))
    })
}

/// Each topic of the language with the names of its entries, `width` columns wide.
pub fn index(width: usize) -> Vec<HelpLine> {
    layout::index(&LANGUAGE, width)
}

/// The same for the message codes.
pub fn message_index(width: usize) -> Vec<HelpLine> {
    layout::index(&MESSAGES, width)
}

static LANGUAGE: LazyLock<Vec<HelpPage>> = LazyLock::new(|| {
    static FOLDER: Dir = include_dir!("$CARGO_MANIFEST_DIR/docs/reference");
    read_pages(&FOLDER)
});

static MESSAGES: LazyLock<Vec<HelpPage>> = LazyLock::new(|| {
    static FOLDER: Dir = include_dir!("$CARGO_MANIFEST_DIR/docs/messages");
    read_pages(&FOLDER)
});

fn read_pages(folder: &Dir) -> Vec<HelpPage> {
    folder.files().filter_map(|file| file.contents_utf8()).map(HelpPage::parse).collect()
}

/// A page's own entry comes last, so that a COBOL word wins over a topic of the same name.
fn entries() -> impl Iterator<Item = &'static HelpEntry> {
    let pages = || LANGUAGE.iter().chain(MESSAGES.iter());
    pages().flat_map(|page| &page.entries).chain(pages().map(|page| &page.overview))
}

/// Upper case, with single blanks, and without the period or brackets that it was copied with.
fn key(words: &str) -> String {
    let words = words.trim().trim_matches(['[', ']', '`']);
    let words = words.strip_suffix('.').filter(|rest| !rest.is_empty()).unwrap_or(words);
    words.split_whitespace().collect::<Vec<_>>().join(" ").to_ascii_uppercase()
}

struct Word<'a> {
    /// In bytes.
    offset: usize,
    text: &'a str,
}

/// This is not the compiler's lexer, because help is given on words in comments and literals too.
fn words_of(line: &str) -> Vec<Word<'_>> {
    let mut start = 0;
    let mut words = Vec::new();
    for piece in line.split_inclusive(|c: char| !is_word_character(c)) {
        let word = piece.trim_end_matches(|c: char| !is_word_character(c));
        if !word.is_empty() {
            words.push(Word { offset: start, text: word });
        }
        start += piece.len();
    }
    words
}

fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || c == '-' || c == '_'
}
