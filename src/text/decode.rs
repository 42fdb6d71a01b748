//! Reading the bytes of a file as text, or naming what they are instead.
//!
//! Known signatures, such as a PDF's, are ruled out first. UTF-16 is then known by its byte-order
//! mark or its NULs. Anything else is UTF-8 if it is valid as such, and otherwise Windows-1252, in
//! which every byte is a character. So text in another 8-bit code shows some wrong letters, but is
//! saved unchanged.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

use super::{CTRL_Z, Encoding, StoredForm};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// With `\n` for every line end, and without a byte-order mark or padding.
    pub text: String,
    pub form: StoredForm,
}

/// What a file is instead, as it follows "FILE is" in a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NotText {
    #[error("a binary file, not text")]
    Binary,
    #[error("a Word document, not plain text; in the word processor, save it as plain text")]
    Word,
    #[error("a rich text (RTF) document, not plain text; save it again as plain text")]
    RichText,
    #[error("a PDF document, not plain text; copy the program out of it into a text file")]
    Pdf,
    #[error("a ZIP archive, not text; unpack it first")]
    Archive,
    #[error("text in EBCDIC, the code of IBM mainframes; convert it to UTF-8 first")]
    Ebcdic,
    #[error("text in UTF-32; save it again as UTF-8")]
    Utf32,
    #[error("damaged: it starts as UTF-16 text but does not go on that way")]
    BrokenUtf16,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded, NotText> {
    if let Some(kind) = by_signature(bytes) {
        return Err(kind);
    }
    let Characters { text: whole, encoding } = characters(bytes)?;
    let text = without_padding(&whole);
    if is_binary(text) {
        return Err(NotText::Binary);
    }
    let mark = Encoding::of_start(bytes).byte_order_mark();
    let trailer = bytes.get(mark.len() + encoding.length_of(text)..).unwrap_or_default();
    let form = StoredForm::of(mark, text, encoding, trailer);
    let text = match memchr::memchr(b'\r', text.as_bytes()) {
        Some(_) => text.replace("\r\n", "\n").replace('\r', "\n"),
        None => text.to_owned(),
    };
    Ok(Decoded { text, form })
}

/// EBCDIC has no signature, but nearly every program has this word.
const DIVISION_IN_EBCDIC: &[u8] = b"\xC4\xC9\xE5\xC9\xE2\xC9\xD6\xD5";

fn by_signature(bytes: &[u8]) -> Option<NotText> {
    let holds = |part: &[u8]| memchr::memmem::find(bytes, part).is_some();
    match bytes {
        [b'%', b'P', b'D', b'F', b'-', ..] => Some(NotText::Pdf),
        [b'{', b'\\', b'r', b't', b'f', ..] => Some(NotText::RichText),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Some(NotText::Word),
        [b'P', b'K', 3, 4, ..] if holds(b"word/") || holds(b"opendocument.text") => {
            Some(NotText::Word)
        }
        [b'P', b'K', 3, 4, ..] => Some(NotText::Archive),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Some(NotText::Utf32),
        _ if holds(DIVISION_IN_EBCDIC) => Some(NotText::Ebcdic),
        _ => None,
    }
}

/// All that follows a file's byte-order mark, padding and line ends included.
struct Characters<'a> {
    text: Cow<'a, str>,
    encoding: Encoding,
}

fn characters(bytes: &[u8]) -> Result<Characters<'_>, NotText> {
    let encoding = Encoding::of_start(bytes);
    let body = &bytes[encoding.byte_order_mark().len()..];
    if encoding.is_utf16() {
        let text = encoding.decode_utf16(body).ok_or(NotText::BrokenUtf16)?;
        return Ok(Characters { text: text.into(), encoding });
    }
    Ok(match str::from_utf8(body) {
        Ok(text) => Characters { text: text.into(), encoding },
        Err(_) => Characters {
            text: WINDOWS_1252.decode_without_bom_handling(body).0,
            encoding: Encoding::Windows1252,
        },
    })
}

/// Old systems fill the last sector of a file: with Ctrl-Z, NULs, or whatever follows a Ctrl-Z.
fn without_padding(text: &str) -> &str {
    const SECTOR: usize = 512;
    let text = text.trim_end_matches('\0');
    let Some((before, after)) = text.split_once(char::from(CTRL_Z)) else { return text };
    let is_padding = after.bytes().all(|byte| byte <= b' ');
    let is_rest_of_sector = before.ends_with(['\n', '\r']) && after.len() < SECTOR;
    if is_padding || is_rest_of_sector { before } else { text }
}

/// Whether more than one byte in 50 is a control character that text has no use for. Random bytes
/// have about one in ten, while a stray one must not keep a program from opening.
fn is_binary(text: &str) -> bool {
    let controls = text.bytes().filter(|byte| matches!(byte, 0..=6 | 14..=25 | 28..=31)).count();
    controls * 50 > text.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::LineEnd;

    #[test]
    fn every_form_is_recognised_and_given_back() {
        use Encoding::*;
        let text = "display 'café €5'.\n\nstop run.\n";
        let utf16 = [Utf16Little, Utf16Big, Utf16LittleUnmarked, Utf16BigUnmarked];
        for encoding in [Utf8, Utf8WithMark, Windows1252].into_iter().chain(utf16) {
            for line_end in [LineEnd::Lf, LineEnd::CrLf, LineEnd::Cr] {
                let form = StoredForm::new(encoding, line_end);
                let decoded = decode(&form.encode(text).unwrap());
                assert_eq!(decoded, Ok(Decoded { text: text.into(), form }));
            }
        }
    }

    #[test]
    fn mixed_line_ends_all_end_lines_and_the_commonest_is_kept() {
        let decoded = decode(b"a\r\nb\nc\r\nd\re").unwrap();
        assert_eq!((&*decoded.text, decoded.form.line_end), ("a\nb\nc\nd\ne", LineEnd::CrLf));
    }

    #[test]
    fn ctrl_z_ends_a_text_but_not_in_the_middle_of_a_line() {
        assert_eq!(decode(b"a.\r\n\x1Aold sector\x01").unwrap().text, "a.\n");
        assert_eq!(decode(b"a.\x1A\x1A\r\n\0\0").unwrap().text, "a.");
        assert_eq!(decode(b"'a\x1Ab'\n").unwrap().text, "'a\x1Ab'\n");
    }

    #[test]
    fn what_is_not_text_is_named() {
        let cases: [(&[u8], _); 8] = [
            (b"%PDF-1.7\n", NotText::Pdf),
            (b"{\\rtf1\\ansi", NotText::RichText),
            (b"PK\x03\x04..word/document.xml", NotText::Word),
            (b"PK\x03\x04..pay.cob", NotText::Archive),
            (b"\x7FELF\x02\x01\x01\0\0\0\0\0\x03", NotText::Binary),
            (b"\xC9\xC4\x40\xC4\xC9\xE5\xC9\xE2\xC9\xD6\xD5\x4B", NotText::Ebcdic),
            (b"\xFF\xFE\0\0a\0\0\0", NotText::Utf32),
            (b"\xFF\xFEa\0\0\xD8b\0", NotText::BrokenUtf16),
        ];
        for (bytes, kind) in cases {
            assert_eq!(decode(bytes), Err(kind));
        }
    }
}
