//! Making anything safe to put on a terminal.
//!
//! A file or a program's output may hold escape sequences that would move the cursor, retitle the
//! window or worse. All such text goes through this module on its way to the screen.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

const TAB_STOP: usize = 8;
const FORM_FEED: char = '\x0C';

/// Stands for a character that would act on the terminal in place of showing.
const PLACEHOLDER: char = '·';

/// Valid UTF-8 as it is and any other byte as Windows-1252, with no control character but `\n`
/// and form feed. A NUL is a blank, a tab is blanks up to its stop, and CRLF is `\n`.
pub fn printable(bytes: &[u8]) -> Cow<'_, str> {
    let is_plain =
        |character: char| matches!(character, '\n' | FORM_FEED) || !is_control(character);
    if let Ok(text) = str::from_utf8(bytes)
        && text.chars().all(is_plain)
    {
        return text.into();
    }
    let mut shown = String::with_capacity(bytes.len());
    let mut column = 0;
    let text = from_any_bytes(bytes);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let (character, count) = match character {
            '\r' if characters.peek() == Some(&'\n') => continue,
            '\t' => (' ', TAB_STOP - column % TAB_STOP),
            '\0' | '\r' => (' ', 1),
            plain if is_plain(plain) => (plain, 1),
            _ => (PLACEHOLDER, 1),
        };
        shown.extend(std::iter::repeat_n(character, count));
        column = if character == '\n' { 0 } else { column + count };
    }
    shown.into()
}

/// For prose of several lines: as [`printable`], but a form feed is a blank.
pub fn printable_lines(text: &str) -> String {
    printable(text.as_bytes()).replace(FORM_FEED, " ")
}

/// For a name, a value or a line of source: no control character at all, and one character for
/// each one given, so that columns stay true. A tab is one blank.
pub fn printable_line<T: AsRef<[u8]> + ?Sized>(line: &T) -> Cow<'_, str> {
    let text = from_any_bytes(line.as_ref());
    if !text.chars().any(is_control) {
        return text;
    }
    let shown = |character| match character {
        '\t' => ' ',
        _ if is_control(character) => PLACEHOLDER,
        _ => character,
    };
    text.chars().map(shown).collect()
}

/// Control characters, and the marks that break a line or reverse its direction.
fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Valid UTF-8 as it is, and any other byte as Windows-1252. Not yet printable.
pub fn from_any_bytes(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text.into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn other_bytes_than_utf8_show_as_windows_1252() {
        assert_eq!(printable(b"caf\xC3\xA9 caf\xE9 \x80 \xFF\xFF"), "café café € ÿÿ");
    }

    #[test]
    fn output_keeps_its_layout_without_its_control_characters() {
        assert_eq!(printable(b"a\tb\0c\r\n\t\x1B[2J\x0C"), "a       b c\n        ·[2J\x0C");
    }

    #[test]
    fn a_line_keeps_its_columns() {
        assert_eq!(printable_line("a\tb\n\u{9B}\u{202E}é"), "a b···é");
    }

    proptest! {
        #[test]
        fn no_control_character_survives(bytes: Vec<u8>) {
            prop_assert!(printable(&bytes).chars().all(|c| !c.is_control() || "\n\x0C".contains(c)));
            prop_assert!(!printable_line(&bytes).chars().any(char::is_control));
        }
    }
}
