//! Breaking text into lines of a given width, for every front end.
//!
//! Lines are filled greedily, and widths are terminal cells, so a wide character counts two and a
//! combining accent none. Only the space character parts words. Spaces within a line are kept as
//! they are, since prose often quotes a value in which they matter. There is no hyphenation, and
//! the text must hold no tabs or line ends.

use std::ops::Range;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Where a line that is too long may end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BreakAt {
    /// At the last cell, as on a terminal.
    Edge,
    /// At the last space that fits, or else at the last cell. For a pane, which would clip the
    /// rest. Only that one space is dropped.
    SpaceOrEdge,
    /// At a run of spaces, which is dropped. A word wider than the line overflows it.
    Space,
}

/// Wraps plain text between words. Blank text gives no lines.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let characters: Vec<char> = text.trim_matches(' ').chars().collect();
    let lines = wrap_glyphs(&characters, |&character| character, width, BreakAt::Space);
    lines.into_iter().filter(|line| !line.is_empty()).map(String::from_iter).collect()
}

/// Wraps `text` after `prefix`, such as a bullet, and indents the later lines as far.
/// There is always at least one line.
pub fn wrap_hanging(prefix: &str, text: &str, width: usize) -> Vec<String> {
    let indent = " ".repeat(prefix.width());
    let mut lines = wrap(text, width.saturating_sub(indent.len())).into_iter();
    let first = match lines.next() {
        Some(line) => format!("{prefix}{line}"),
        None => prefix.trim_end().to_owned(),
    };
    std::iter::once(first).chain(lines.map(|line| format!("{indent}{line}"))).collect()
}

/// Wraps characters that carry something more, such as a style. There is always at least one line.
pub fn wrap_glyphs<G>(
    glyphs: &[G],
    character_of: impl Fn(&G) -> char,
    width: usize,
    break_at: BreakAt,
) -> Vec<&[G]> {
    let mut lines = Vec::new();
    let mut rest = glyphs;
    while let Some(gap) = first_break(rest, &character_of, width, break_at) {
        lines.push(&rest[..gap.start]);
        rest = &rest[gap.end..];
    }
    lines.push(rest);
    lines
}

/// The glyphs that are dropped between the first line and the second, which may be none.
/// `None` if the glyphs fit on one line, or cannot be broken.
fn first_break<G>(
    glyphs: &[G],
    character_of: impl Fn(&G) -> char,
    width: usize,
    break_at: BreakAt,
) -> Option<Range<usize>> {
    let mut used = 0;
    let edge = glyphs.iter().position(|glyph| {
        used += character_of(glyph).width().unwrap_or(0);
        used > width
    })?;
    let is_space = |index: &usize| character_of(&glyphs[*index]) == ' ';
    // A break before the first glyph would make no progress.
    let at_edge = (edge > 0).then_some(edge..edge);
    let last_space = || (1..=edge).rfind(is_space);
    match break_at {
        BreakAt::Edge => at_edge,
        BreakAt::SpaceOrEdge => last_space().map(|space| space..space + 1).or(at_edge),
        BreakAt::Space => {
            let space = last_space().or_else(|| (edge..glyphs.len()).find(is_space))?;
            let before = (0..space).rev().take_while(is_space).count();
            let from_space_on = (space..glyphs.len()).take_while(is_space).count();
            Some(space - before..space + from_space_on)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn broken(text: &str, width: usize, break_at: BreakAt) -> Vec<String> {
        let characters: Vec<char> = text.chars().collect();
        let lines = wrap_glyphs(&characters, |&character| character, width, break_at);
        lines.into_iter().map(String::from_iter).collect()
    }

    #[test]
    fn a_line_may_be_full_and_no_fuller() {
        assert_eq!(wrap("one two six", 7), ["one two", "six"]);
        assert_eq!(wrap("one two six", 6), ["one", "two", "six"]);
    }

    #[test]
    fn spaces_are_kept_within_a_line_and_dropped_at_its_ends() {
        assert_eq!(wrap(" `a  b`   c ", 7), ["`a  b`", "c"]);
        assert!(wrap("  ", 7).is_empty());
    }

    #[test]
    fn width_is_counted_in_cells() {
        assert_eq!(wrap("日本 語", 6), ["日本", "語"]);
        assert_eq!(wrap("e\u{301} a", 3), ["e\u{301} a"]);
    }

    #[test]
    fn a_word_that_is_too_long_overflows_or_is_cut() {
        assert_eq!(broken("a bcdef g", 3, BreakAt::Space), ["a", "bcdef", "g"]);
        assert_eq!(broken("a bcdef g", 3, BreakAt::SpaceOrEdge), ["a", "bcd", "ef", "g"]);
        assert_eq!(broken("a bcdef g", 3, BreakAt::Edge), ["a b", "cde", "f g"]);
    }

    #[test]
    fn no_room_at_all_loses_nothing() {
        assert_eq!(wrap("a b", 0), ["a", "b"]);
        assert_eq!(broken("a b", 0, BreakAt::SpaceOrEdge), ["a b"]);
        assert_eq!(broken("", 0, BreakAt::Edge), [""]);
    }

    #[test]
    fn later_lines_hang_from_the_prefix() {
        assert_eq!(wrap_hanging("- ", "one two", 8), ["- one", "  two"]);
        assert_eq!(wrap_hanging("- ", "", 8), ["-"]);
    }

    proptest! {
        #[test]
        fn every_word_is_kept_and_only_a_lone_word_overflows(text in "[ab日 ]{0,40}", width in 0..12usize) {
            let lines = wrap(&text, width);
            prop_assert!(lines.join(" ").split_whitespace().eq(text.split_whitespace()));
            prop_assert!(lines.iter().all(|line| line.width() <= width || !line.contains(' ')));
        }
    }
}
