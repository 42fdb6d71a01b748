//! What columns 1 to 7 of a line hold, if the line is read in fixed format.
//!
//! The standard ignores whatever is in columns 1 to 6. But programs that were typed in an editor
//! often have a line that starts too far left, and to drop its first six characters would give a
//! baffling error or, worse, none. So the margin is ignored only if it looks like a sequence number
//! or a tag, and is otherwise read as code.
//!
//! The judgment is made from the one line, so that the editor can make it too. It cannot tell a tag
//! from a name of up to six characters that starts in column 1, and takes that for a tag. `ignored`
//! catches this later, when the names of the program are known.

use super::columns::{INDICATOR_COLUMN, is_blank, offset_of_column};
use super::vocabulary::{WordRole, is_reserved, role};

/// A level number has at most this many digits. A longer number is a sequence number.
const LEVEL_DIGITS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LeftMargin {
    /// Nothing in columns 1 to 6, or only a stray scrap on a line with nothing else.
    Blank,
    /// A sequence number or a tag, such as `000100` or `FIX-12`.
    Sequence,
    /// The start of the line's code, or of a comment or directive that is out of place.
    Code,
}

impl LeftMargin {
    pub fn of(line: &str) -> Self {
        let (area, rest) = line.split_at(offset_of_column(line, INDICATOR_COLUMN));
        let area = area.trim_matches(is_blank);
        let indicator = rest.chars().next().unwrap_or(' ');
        if area.len() > LEVEL_DIGITS && area.bytes().all(|byte| byte.is_ascii_digit()) {
            // In `  1000-START.` the hyphen is part of a name, and no mark of continuation.
            let is_paragraph_name = indicator == '-' && rest[1..].starts_with(char::is_alphabetic);
            return if is_paragraph_name { Self::Code } else { Self::Sequence };
        }
        if area.is_empty() {
            let is_indicator = is_blank(indicator) || matches!(indicator, '*' | '/' | '-' | '$');
            // The D of a `DISPLAY` that starts in column 7 does not make a debugging line.
            let is_debugging = matches!(indicator, 'D' | 'd') && !starts_with_reserved_word(rest);
            return if is_indicator || is_debugging { Self::Blank } else { Self::Code };
        }
        if is_stray_scrap(area, rest) {
            return Self::Blank;
        }
        let is_tag = match area.strip_prefix('$') {
            Some(name) => is_dollar_tag(name, rest),
            None => line.starts_with(area) && is_plain_tag(area, rest),
        };
        if is_tag { Self::Sequence } else { Self::Code }
    }
}

// In these functions `area` is columns 1 to 6 without their blanks, and `rest` is the remainder.

/// Whether the line has only a scrap such as `}` or `+ A`: not a single word, and not the start of
/// a statement, a literal or a comment, nor the end of a sentence.
fn is_stray_scrap(area: &str, rest: &str) -> bool {
    rest.trim_matches(is_blank).is_empty()
        && !area.ends_with('.')
        && !area.starts_with(['*', '"', '\''])
        && !area.chars().all(|c| c.is_alphanumeric() || c == '-')
        && !starts_with_reserved_word(area)
}

/// A tag is one word, which ends before a valid indicator. It is not a reserved word, a level
/// number or the name of a section.
fn is_plain_tag(area: &str, rest: &str) -> bool {
    let mut following = rest.chars();
    let indicator = following.next().unwrap_or(' ');
    let is_set_apart = following.next().is_none_or(is_blank);
    let is_indicator =
        is_blank(indicator) || indicator == '*' || (is_set_apart && matches!(indicator, '/' | '-'));
    let is_level_number = area.len() <= LEVEL_DIGITS
        && indicator != '*'
        && area.starts_with(|c: char| c.is_ascii_digit());
    is_indicator
        && !is_level_number
        && area.chars().all(|c| c.is_alphanumeric() || "-_#@".contains(c))
        && !starts_with_reserved_word(area)
        && !rest.trim_matches(is_blank).to_ascii_uppercase().starts_with("SECTION")
}

/// Whether `$name` is a tag, rather than a compiler option or the rest of a picture. It is one
/// before a comment or a verb, or if it starts with a letter and ends in a digit, as in `$CHG01`.
fn is_dollar_tag(name: &str, rest: &str) -> bool {
    let word = rest.split(is_blank).find(|word| !word.is_empty()).unwrap_or_default();
    let is_code = rest.starts_with(is_blank)
        && (role(&word.trim_end_matches('.').to_ascii_uppercase()) == WordRole::Verb
            || (name.starts_with(char::is_alphabetic)
                && name.ends_with(|c: char| c.is_ascii_digit())));
    !name.eq_ignore_ascii_case("SET") && (is_code || rest.starts_with('*'))
}

fn starts_with_reserved_word(text: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric() && c != '-').next().is_some_and(is_reserved)
}
