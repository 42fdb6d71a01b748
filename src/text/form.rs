//! All that a file holds beside its text, so that saving gives back every byte that was not edited.
//!
//! A text in memory is plain: UTF-8, with `\n` after every line. Its [`StoredForm`] keeps the rest:
//! the encoding, the byte-order mark, each line's own end, a missing last line end, and whatever
//! follows the text. Where line ends are mixed, the saved text is compared with the one that was
//! read, and each line that is still there, changed or not, keeps its end. A moved line counts as a
//! new one.

use std::sync::Arc;
use std::time::{Duration, Instant};

use similar::Algorithm;

use super::encoding::check_windows_1252;
use super::{CTRL_Z, Encoding, LineEnd, Unsavable};

/// After this the comparison settles for a rougher match of old lines to new.
const DIFF_TIME_LIMIT: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StoredForm {
    pub encoding: Encoding,
    /// The commonest, which new lines get.
    pub line_end: LineEnd,
    /// The byte-order mark. It is not always that of the encoding, since
    /// a UTF-8 mark may stand before text that is not UTF-8.
    mark: &'static [u8],
    /// The lines as they were read, if they do not all end alike.
    mixed_lines: Option<Arc<str>>,
    lacks_last_line_end: bool,
    /// NULs, or a Ctrl-Z and the rest of its sector.
    trailer: Vec<u8>,
}

impl StoredForm {
    /// The form of a file whose lines all end alike.
    pub fn new(encoding: Encoding, line_end: LineEnd) -> Self {
        Self { encoding, line_end, mark: encoding.byte_order_mark(), ..Self::default() }
    }

    /// The form of a file that is `mark`, then `lines` in an encoding, then `trailer`.
    pub(super) fn of(mark: &'static [u8], lines: &str, encoding: Encoding, trailer: &[u8]) -> Self {
        let line_end = LineEnd::of(lines.as_bytes());
        let is_mixed = split_lines(lines).any(|line| line.end.is_some_and(|end| end != line_end));
        Self {
            mark,
            mixed_lines: is_mixed.then(|| lines.into()),
            lacks_last_line_end: !lines.is_empty() && !lines.ends_with(['\n', '\r']),
            trailer: trailer.into(),
            ..Self::new(encoding, line_end)
        }
    }

    /// For some of the file's lines, saved as a file of their own.
    pub fn of_a_part(&self) -> Self {
        Self::new(self.encoding, self.line_end)
    }

    /// For a text that has outgrown Windows-1252.
    pub fn in_utf8(&self) -> Self {
        let trailer = super::from_any_bytes(&self.trailer).into_owned().into();
        Self { encoding: Encoding::Utf8, trailer, ..self.clone() }
    }

    /// How many bytes follow a Ctrl-Z that ends the text, unless they are only padding.
    pub fn hidden_bytes(&self) -> Option<usize> {
        let hidden = self.trailer.iter().skip_while(|&&byte| byte != CTRL_Z).skip(1);
        hidden.clone().any(|&byte| byte > b' ').then(|| hidden.count())
    }

    /// The bytes of a file that holds `text`, whose lines end in `\n`.
    pub fn encode(&self, text: &str) -> Result<Vec<u8>, Unsavable> {
        if self.encoding == Encoding::Windows1252 {
            check_windows_1252(text)?;
        }
        let mut lines: Vec<EndedLine> = split_lines(text).collect();
        lines.iter_mut().for_each(|line| line.end = line.end.and(Some(self.line_end)));
        if let Some(old) = &self.mixed_lines {
            inherit_ends(&mut lines, &Vec::from_iter(split_lines(old)));
        }
        // An empty last line keeps its end, since without that it would not exist.
        if let Some(last) = lines.last_mut().filter(|last| !last.text.is_empty()) {
            last.end = last.end.filter(|_| !self.lacks_last_line_end);
        }
        let mut body = String::with_capacity(text.len());
        for EndedLine { text, end } in lines {
            body += text;
            body += match end {
                // After a CR, a lone LF would read as part of the same line end.
                Some(LineEnd::Lf) if body.ends_with('\r') => LineEnd::Cr.text(),
                Some(end) => end.text(),
                None => "",
            };
        }
        Ok([self.mark, &self.encoding.encode(&body), &self.trailer].concat())
    }
}

struct EndedLine<'a> {
    text: &'a str,
    end: Option<LineEnd>,
}

fn split_lines(mut rest: &str) -> impl Iterator<Item = EndedLine<'_>> {
    std::iter::from_fn(move || {
        let length = memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len());
        let (text, after) = rest.split_at(length);
        let end = match after.as_bytes() {
            [] if text.is_empty() => return None,
            [] => None,
            [b'\r', b'\n', ..] => Some(LineEnd::CrLf),
            [b'\r', ..] => Some(LineEnd::Cr),
            _ => Some(LineEnd::Lf),
        };
        rest = &after[end.map_or(0, |end| end.text().len())..];
        Some(EndedLine { text, end })
    })
}

/// Gives each new line the end of the old line that a diff pairs it with.
fn inherit_ends(new: &mut [EndedLine], old: &[EndedLine]) {
    let old_texts: Vec<&str> = old.iter().map(|line| line.text).collect();
    let new_texts: Vec<&str> = new.iter().map(|line| line.text).collect();
    let deadline = Some(Instant::now() + DIFF_TIME_LIMIT);
    for hunk in
        similar::capture_diff_slices_deadline(Algorithm::Myers, &old_texts, &new_texts, deadline)
    {
        for (new, old) in new[hunk.new_range()].iter_mut().zip(&old[hunk.old_range()]) {
            new.end = old.end.or(new.end);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::text::decode;

    /// Reads a file, changes its text, and gives what would be saved.
    fn edited(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
        let decoded = decode(bytes).unwrap();
        decoded.form.encode(&decoded.text.replacen(old, new, 1)).unwrap()
    }

    #[test]
    fn lines_keep_their_own_ends_and_new_ones_get_the_commonest() {
        let file = b"a\r\nb\nc\r\nd\re\r\n";
        assert_eq!(edited(file, "b", "B"), b"a\r\nB\nc\r\nd\re\r\n");
        assert_eq!(edited(file, "a\n", ""), b"b\nc\r\nd\re\r\n");
        assert_eq!(edited(file, "b\n", "b\nnew\n"), b"a\r\nb\nnew\r\nc\r\nd\re\r\n");
    }

    #[test]
    fn an_empty_line_after_a_cr_stays_a_line() {
        assert_eq!(edited(b"a\rb\nc\n", "b", ""), b"a\r\rc\n");
    }

    #[test]
    fn what_follows_the_text_stays_after_it() {
        assert_eq!(edited(b"a\r\n\x1Aold\r\n", "a", "a\nb"), b"a\r\nb\r\n\x1Aold\r\n");
        assert_eq!(edited(b"ab\0\0", "a", "A"), b"Ab\0\0");
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(2000))]
        #[test]
        fn any_file_that_opens_is_saved_as_it_came(
            mark in prop::sample::select(vec![&b""[..], b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"]),
            pieces in prop::collection::vec(prop_oneof![
                prop::sample::select(vec![
                    &b"\n"[..], b"\r", b"\r\n", b"\0", b"\x1A", b"\r\0", b"\n\0", b"a\0", b"\xC3\xA9",
                    b"some words that keep it from being binary",
                ]).prop_map(Vec::from),
                any::<u8>().prop_map(|byte| vec![byte]),
            ], 0..12),
        ) {
            let bytes = [mark, &pieces.concat()].concat();
            if let Ok(decoded) = decode(&bytes) {
                prop_assert_eq!(decoded.form.encode(&decoded.text).unwrap(), bytes);
            }
        }
    }
}
