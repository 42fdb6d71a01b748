//! Lines from standard input, in a wait that a signal or a time limit can end.

use std::io;
use std::time::Duration;

use super::streams::{self, ReadResult};

/// In bytes, without the line end.
pub const LONGEST_TYPED_LINE: usize = 1 << 20;

const CHUNK: usize = 1 << 16;

#[derive(Debug, PartialEq, Eq)]
pub enum KeyboardInput {
    /// Without its line end.
    Line(Vec<u8>),
    /// The rest of the line will be skipped.
    TooLong,
    Ended,
    /// The time ran out, or a signal came.
    Nothing,
}

#[derive(Default)]
pub struct Keyboard {
    /// The space that each read fills, kept to save allocating it.
    chunk: Vec<u8>,
    buffer: Vec<u8>,
    /// How much of the buffer has been handed out.
    taken: usize,
    /// The rest of a line that was too long is still to come.
    is_skipping: bool,
}

impl Keyboard {
    /// With no `timeout`, waits for as long as it takes.
    pub fn read_line(&mut self, timeout: Option<Duration>) -> io::Result<KeyboardInput> {
        loop {
            if let Some(typed) = self.ready_line() {
                return Ok(typed);
            }
            self.buffer.drain(..std::mem::take(&mut self.taken));
            self.chunk.resize(CHUNK, 0);
            match streams::read(&mut self.chunk, timeout)? {
                ReadResult::Bytes(bytes) => self.buffer.extend(bytes),
                ReadResult::Ended if self.buffer.is_empty() => return Ok(KeyboardInput::Ended),
                ReadResult::Ended => self.buffer.push(b'\n'),
                ReadResult::TimedOut | ReadResult::Stopped(_) => return Ok(KeyboardInput::Nothing),
            }
        }
    }

    /// What has been typed ahead, if it makes a line.
    fn ready_line(&mut self) -> Option<KeyboardInput> {
        loop {
            let rest = &self.buffer[self.taken..];
            let end = memchr::memchr(b'\n', rest);
            let line = &rest[..end.unwrap_or(rest.len())];
            let line = line.strip_suffix(b"\r").unwrap_or(line);
            let is_too_long = line.len() > LONGEST_TYPED_LINE;
            if end.is_none() && !is_too_long {
                return None;
            }
            self.taken += end.map_or(rest.len(), |end| end + 1);
            if !std::mem::replace(&mut self.is_skipping, end.is_none()) {
                let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
                return Some(if is_too_long {
                    KeyboardInput::TooLong
                } else {
                    KeyboardInput::Line(line.into())
                });
            }
        }
    }
}
