//! The ways in which a text can be stored, and turning a text back into those bytes.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::CTRL_Z;

/// "Mark" is the byte-order mark, which UTF-16 has unless it is `Unmarked`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    #[default]
    Utf8,
    Utf8WithMark,
    Utf16Little,
    Utf16Big,
    Utf16LittleUnmarked,
    Utf16BigUnmarked,
    Windows1252,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LineEnd {
    #[default]
    Lf,
    CrLf,
    Cr,
}

/// The first character that an encoding lacks. Its line and column count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the `{character}` in line {line}, column {column} cannot be saved in Windows-1252")]
pub struct Unsavable {
    pub character: char,
    pub line: usize,
    pub column: usize,
}

impl Encoding {
    /// The encoding that the first bytes of a file prove: by a byte-order mark, or by the NULs
    /// of UTF-16. UTF-8 and Windows-1252 cannot be told apart this way, so both give `Utf8`.
    pub fn of_start(start: &[u8]) -> Self {
        let marked = [Self::Utf8WithMark, Self::Utf16Little, Self::Utf16Big];
        let unmarked = [Self::Utf16LittleUnmarked, Self::Utf16BigUnmarked];
        (marked.into_iter().find(|encoding| start.starts_with(encoding.byte_order_mark())))
            .or_else(|| unmarked.into_iter().find(|encoding| encoding.gives_mostly_ascii(start)))
            .unwrap_or_default()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 | Self::Utf8WithMark => "UTF-8",
            Self::Windows1252 => "Windows-1252",
            Self::Utf16Little
            | Self::Utf16Big
            | Self::Utf16LittleUnmarked
            | Self::Utf16BigUnmarked => "UTF-16",
        }
    }

    /// What a file in this encoding starts with, if anything.
    pub fn byte_order_mark(self) -> &'static [u8] {
        match self {
            Self::Utf8WithMark => b"\xEF\xBB\xBF",
            Self::Utf16Little => b"\xFF\xFE",
            Self::Utf16Big => b"\xFE\xFF",
            Self::Utf8 | Self::Utf16LittleUnmarked | Self::Utf16BigUnmarked | Self::Windows1252 => {
                b""
            }
        }
    }

    /// UTF-16 is the only encoding whose bytes a program never sees.
    pub fn is_utf16(self) -> bool {
        !matches!(self, Self::Utf8 | Self::Utf8WithMark | Self::Windows1252)
    }

    /// The text in `body`, which has no mark, or `None` if that is not UTF-16.
    pub fn decode_utf16(self, body: &[u8]) -> Option<String> {
        // DOS tools add their Ctrl-Z as one byte, whatever the encoding.
        let body = body.strip_suffix(&[CTRL_Z]).filter(|_| body.len() % 2 == 1).unwrap_or(body);
        let codec = if self.is_big_endian() { UTF_16BE } else { UTF_16LE };
        codec.decode_without_bom_handling_and_without_replacement(body).map(Into::into)
    }

    /// What a literal with this text holds: its bytes in the file, but UTF-8 in place of UTF-16.
    pub fn literal_bytes(self, text: &str) -> Vec<u8> {
        if self.is_utf16() { text.into() } else { self.encode(text) }
    }

    /// Without a mark. A character that Windows-1252 lacks is left in UTF-8.
    pub fn encode(self, text: &str) -> Vec<u8> {
        match self {
            Self::Utf16Little | Self::Utf16LittleUnmarked => {
                text.encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            Self::Utf16Big | Self::Utf16BigUnmarked => {
                text.encode_utf16().flat_map(u16::to_be_bytes).collect()
            }
            Self::Windows1252 if !text.is_ascii() => {
                let mut bytes = Vec::with_capacity(text.len());
                for character in text.chars() {
                    match windows_1252_byte(character) {
                        Some(byte) => bytes.push(byte),
                        None => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
                    }
                }
                bytes
            }
            Self::Utf8 | Self::Utf8WithMark | Self::Windows1252 => text.into(),
        }
    }

    /// How many bytes a text that was read in this encoding took.
    pub(super) fn length_of(self, text: &str) -> usize {
        match self {
            Self::Utf8 | Self::Utf8WithMark => text.len(),
            Self::Windows1252 => text.chars().count(),
            Self::Utf16Little
            | Self::Utf16Big
            | Self::Utf16LittleUnmarked
            | Self::Utf16BigUnmarked => 2 * text.encode_utf16().count(),
        }
    }

    fn is_big_endian(self) -> bool {
        matches!(self, Self::Utf16Big | Self::Utf16BigUnmarked)
    }

    /// Whether three quarters of `start`, read as this kind of UTF-16, is printable ASCII, tabs and
    /// line ends.
    fn gives_mostly_ascii(self, start: &[u8]) -> bool {
        const SAMPLE: usize = 2048;
        let pairs = start.as_chunks::<2>().0;
        let pairs = &pairs[..pairs.len().min(SAMPLE)];
        let units = pairs.iter().map(|&pair| match self.is_big_endian() {
            true => u16::from_be_bytes(pair),
            false => u16::from_le_bytes(pair),
        });
        let is_ascii =
            |&unit: &u16| matches!(u8::try_from(unit), Ok(b'\t' | b'\n' | b'\r' | b' '..=b'~'));
        let ascii = units.filter(is_ascii).count();
        pairs.len() >= 2 && ascii * 4 >= pairs.len() * 3
    }
}

impl LineEnd {
    /// The commonest line end in some text. A tie goes to LF, and then to CRLF.
    pub fn of(text: &[u8]) -> Self {
        let pairs = memchr::memmem::find_iter(text, b"\r\n").count();
        let alone = |end| memchr::memchr_iter(end, text).count() - pairs;
        let counts = [(alone(b'\r'), Self::Cr), (pairs, Self::CrLf), (alone(b'\n'), Self::Lf)];
        counts.into_iter().max_by_key(|&(count, _)| count).map_or(Self::Lf, |(_, end)| end)
    }

    pub fn text(self) -> &'static str {
        match self {
            Self::Lf => "\n",
            Self::CrLf => "\r\n",
            Self::Cr => "\r",
        }
    }
}

pub(super) fn check_windows_1252(text: &str) -> Result<(), Unsavable> {
    for (line, number) in text.split('\n').zip(1..) {
        let mut characters = line.chars().zip(1..);
        if let Some((character, column)) = characters.find(|&(c, _)| windows_1252_byte(c).is_none())
        {
            return Err(Unsavable { character, line: number, column });
        }
    }
    Ok(())
}

fn windows_1252_byte(character: char) -> Option<u8> {
    if character.is_ascii() {
        return Some(character as u8);
    }
    let mut buffer = [0; 4];
    let (bytes, _, lacking) = WINDOWS_1252.encode(character.encode_utf8(&mut buffer));
    bytes.first().copied().filter(|_| !lacking)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_keeps_the_bytes_of_its_file_unless_that_is_utf16() {
        assert_eq!(Encoding::Windows1252.literal_bytes("é€"), b"\xE9\x80");
        assert_eq!(Encoding::Utf8WithMark.literal_bytes("é"), b"\xC3\xA9");
        assert_eq!(Encoding::Utf16Big.literal_bytes("é"), b"\xC3\xA9");
    }

    #[test]
    fn a_character_that_cannot_be_saved_is_located() {
        let located = Unsavable { character: '→', line: 2, column: 3 };
        assert_eq!(check_windows_1252("é\naé→\n"), Err(located));
    }
}
