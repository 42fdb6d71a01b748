//! The standard streams, in waits that a signal can end.
//!
//! The standard library starts a call again after a signal, and takes a stream that another
//! process has made non-blocking for a broken one. So each read and write here first waits until
//! the stream is ready or a signal is pending. Nothing is buffered.

use std::fmt;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::time::Duration;

use super::host;
use super::signals::{self, Signal};

/// So much can be written to a pipe that is ready without blocking.
const SURE_TO_FIT: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Input,
    Output,
    Error,
}

/// How a wait for a stream ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WaitResult {
    Ready,
    TimedOut,
    Stopped(Signal),
}

pub enum ReadResult<'a> {
    Bytes(&'a [u8]),
    Ended,
    TimedOut,
    Stopped(Signal),
}

/// Reads standard input. With no `timeout`, waits for as long as it takes.
pub fn read(buffer: &mut [u8], timeout: Option<Duration>) -> io::Result<ReadResult<'_>> {
    loop {
        match host::wait(Stream::Input, timeout)? {
            WaitResult::Ready => {}
            WaitResult::TimedOut => return Ok(ReadResult::TimedOut),
            WaitResult::Stopped(signal) => return Ok(ReadResult::Stopped(signal)),
        }
        match host::read(buffer) {
            Ok(0) => return Ok(ReadResult::Ended),
            Ok(length) => return Ok(ReadResult::Bytes(&buffer[..length])),
            Err(error) if is_transient(&error) => {}
            Err(error) => {
                return Err(io::Error::other(format!("the input cannot be read: {error}")));
            }
        }
    }
}

/// Standard output or standard error.
pub struct Writer {
    stream: Stream,
    /// A pending Ctrl+C does not end its wait for the stream.
    outlasts_interrupt: bool,
}

impl Writer {
    pub fn stdout() -> Self {
        Self { stream: Stream::Output, outlasts_interrupt: false }
    }

    pub fn stderr() -> Self {
        Self { stream: Stream::Error, outlasts_interrupt: false }
    }

    /// Standard output where Ctrl+C only pauses a run: a terminal is waited for, however slow.
    pub fn for_line_mode() -> Self {
        Self { stream: Stream::Output, outlasts_interrupt: io::stdout().is_terminal() }
    }

    /// Waits for room, and says how much may be written.
    fn room(&self) -> io::Result<usize> {
        if host::wait(self.stream, None)? == WaitResult::Ready {
            // A write that then blocks has already written a part, so a signal makes it return.
            return Ok(usize::MAX);
        }
        while self.outlasts_interrupt && signals::pending() == Some(Signal::INTERRUPT) {
            if host::is_ready_within(self.stream, Duration::from_secs(1)) {
                return Ok(SURE_TO_FIT);
            }
        }
        match host::is_ready_within(self.stream, signals::grace_left()) {
            true => Ok(SURE_TO_FIT),
            false => Err(io::Error::new(ErrorKind::TimedOut, "nothing is reading the output")),
        }
    }
}

impl Write for Writer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        loop {
            let length = self.room()?.min(bytes.len());
            match host::write(self.stream, &bytes[..length]) {
                Err(error) if is_transient(&error) => {}
                result => return result,
            }
        }
    }

    /// In one write, and not one for each piece.
    fn write_fmt(&mut self, arguments: fmt::Arguments) -> io::Result<()> {
        self.write_all(arguments.to_string().as_bytes())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn is_transient(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
}
