//! For a system without signals or `poll`: a stream counts as ready, and its calls block.

use std::io::{self, Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::time::Duration;

use crate::teletype::signals::Signal;
use crate::teletype::streams::{Stream, WaitResult};

pub fn is_ignored(_: Signal) -> bool {
    false
}

pub fn catch_signals(_: &Arc<AtomicBool>, _: &Arc<AtomicUsize>) -> io::Result<()> {
    Ok(())
}

pub fn survive_file_size_limit() -> io::Result<()> {
    Ok(())
}

pub fn die_of(_: Signal) {}

pub fn suspend() {}

pub fn interrupt_foreground_job() {}

pub fn is_in_background() -> bool {
    false
}

pub fn wait(_: Stream, _: Option<Duration>) -> io::Result<WaitResult> {
    Ok(WaitResult::Ready)
}

pub fn is_ready_within(_: Stream, _: Duration) -> bool {
    true
}

pub fn read(buffer: &mut [u8]) -> io::Result<usize> {
    io::stdin().read(buffer)
}

pub fn write(stream: Stream, bytes: &[u8]) -> io::Result<usize> {
    if stream == Stream::Error {
        return io::stderr().write(bytes);
    }
    let length = io::stdout().write(bytes)?;
    io::stdout().flush().map(|()| length)
}
