//! STRING and UNSTRING: joining text and parting it. Positions count from 0.

use memchr::memmem;

/// The receiver of a STRING is full.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overflow;

#[derive(Clone, Copy, Debug)]
pub struct Delimiter<'a> {
    pub text: &'a [u8],
    /// ALL: a run of them counts as one.
    pub is_all: bool,
}

/// What UNSTRING finds for one receiver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece<'a> {
    pub text: &'a [u8],
    /// Empty if the text ran out first.
    pub delimiter: &'a [u8],
    /// The characters used up: the text and its delimiters.
    pub length: usize,
}

/// The position that a POINTER of this value means, unless it is outside an item of `size`.
pub fn position_of(pointer: i64, size: usize) -> Result<usize, Overflow> {
    let position = usize::try_from(pointer).ok().and_then(|pointer| pointer.checked_sub(1));
    position.filter(|&position| position < size).ok_or(Overflow)
}

/// What DELIMITED BY sends of `text`.
pub fn delimited<'a>(text: &'a [u8], delimiter: &[u8]) -> &'a [u8] {
    let end = match delimiter {
        [] => None,
        [byte] => memchr::memchr(*byte, text),
        _ => memmem::find(text, delimiter),
    };
    end.map_or(text, |end| &text[..end])
}

/// Copies as much of `text` as fits at `position`, and moves that past it.
pub fn append(text: &[u8], target: &mut [u8], position: &mut usize) -> Result<(), Overflow> {
    let room = target.get_mut(*position..).unwrap_or_default();
    let length = text.len().min(room.len());
    room[..length].copy_from_slice(&text[..length]);
    *position += length;
    if length < text.len() { Err(Overflow) } else { Ok(()) }
}

/// The start of `rest`, up to the first delimiter; with no delimiters, `size` characters of it.
pub fn next_piece<'a>(rest: &'a [u8], delimiters: &[Delimiter], size: usize) -> Piece<'a> {
    let starting_at = |at: usize| {
        let matches =
            |it: &&Delimiter| it.text.first() == rest.get(at) && rest[at..].starts_with(it.text);
        delimiters.iter().find(matches).map(|delimiter| (at, delimiter))
    };
    let searched = if delimiters.is_empty() { size.min(rest.len()) } else { rest.len() };
    let Some((at, delimiter)) = (0..searched).find_map(starting_at) else {
        return Piece { text: &rest[..searched], delimiter: &[], length: searched };
    };
    let (text, after) = rest.split_at(at);
    let width = delimiter.text.len();
    let run = after.chunks(width).take_while(|chunk| *chunk == delimiter.text);
    let count = if delimiter.is_all { run.count() } else { 1 };
    Piece { text, delimiter: &after[..width], length: at + count * width }
}
