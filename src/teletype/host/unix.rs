//! Signals, and streams that are waited for with `poll`.

use std::io::{self, Read};
use std::os::fd::BorrowedFd;
use std::os::unix::net::UnixStream;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, LazyLock, OnceLock};
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::{process, stdio, termios};
use signal_hook::consts::{SIGHUP, SIGINT, SIGSTOP, SIGTERM, SIGXFSZ};
use signal_hook::{flag, low_level};

use crate::teletype::signals::{self, Signal};
use crate::teletype::streams::{Stream, WaitResult};

/// A self-pipe: each signal writes to it and every wait polls it, so that a signal that comes just
/// before a wait still ends it.
static WAKEUP: OnceLock<UnixStream> = OnceLock::new();

/// A bit for each signal. Only Linux tells this without `unsafe`. It is read before any signal
/// that it is asked about is caught, since catching one clears its bit.
static IGNORED: LazyLock<u64> = LazyLock::new(|| {
    let status = std::fs::read("/proc/self/status").unwrap_or_default();
    let status = String::from_utf8_lossy(&status);
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok()).unwrap_or(0)
});

/// Whether whoever started the process, as `nohup` does, asked for the signal to do nothing.
pub fn is_ignored(Signal(number): Signal) -> bool {
    *IGNORED >> (number - 1) & 1 == 1
}

pub fn catch_signals(
    is_interrupted: &Arc<AtomicBool>,
    termination: &Arc<AtomicUsize>,
) -> io::Result<()> {
    if WAKEUP.get().is_some() {
        return Ok(());
    }
    let (reader, writer) = UnixStream::pair()?;
    reader.set_nonblocking(true)?;
    for signal in [SIGHUP, SIGINT, SIGTERM] {
        if is_ignored(Signal(signal as u8)) {
            continue;
        }
        match signal {
            SIGINT => flag::register(signal, is_interrupted.clone())?,
            _ => flag::register_usize(signal, termination.clone(), signal as usize)?,
        };
        low_level::pipe::register(signal, writer.try_clone()?)?;
    }
    // If no writer were left open, the reader would be readable for ever.
    std::mem::forget(writer);
    WAKEUP.get_or_init(|| reader);
    Ok(())
}

/// Makes a write past `ulimit -f` fail as it would on a full disk, and not kill the process.
pub fn survive_file_size_limit() -> io::Result<()> {
    flag::register(SIGXFSZ, Arc::default()).map(drop)
}

pub fn die_of(Signal(number): Signal) {
    // This fails only for a number that is no signal.
    low_level::emulate_default_handler(number.into()).ok();
}

/// Stops the process, and returns when it is continued.
pub fn suspend() {
    low_level::raise(SIGSTOP).ok();
}

pub fn interrupt_foreground_job() {
    if termios::tcgetpgrp(stdio::stdin()) == Ok(process::getpgrp()) {
        process::kill_current_process_group(process::Signal::INT).ok();
    }
}

/// Whether the shell has given the terminal to another job.
pub fn is_in_background() -> bool {
    termios::tcgetpgrp(stdio::stdin()).is_ok_and(|foreground| foreground != process::getpgrp())
}

pub fn wait(stream: Stream, limit: Option<Duration>) -> io::Result<WaitResult> {
    let limit = limit.and_then(|limit| Timespec::try_from(limit).ok());
    loop {
        if let Some(signal) = signals::pending() {
            return Ok(WaitResult::Stopped(signal));
        }
        let mut watched = vec![readiness(stream)];
        watched.extend(WAKEUP.get().map(|reader| PollFd::new(reader, PollFlags::IN)));
        match poll(&mut watched, limit.as_ref()) {
            Ok(0) => return Ok(WaitResult::TimedOut),
            Ok(_) | Err(Errno::INTR) if signals::pending().is_some() => {}
            Ok(_) if !watched[0].revents().is_empty() => return Ok(WaitResult::Ready),
            // The wake-up is from a Ctrl+C that has been answered.
            Ok(_) => drop(WAKEUP.get().map(|mut reader| reader.read(&mut [0; 64]))),
            Err(Errno::INTR) => {}
            Err(error) => return Err(error.into()),
        }
    }
}

/// The same wait, for when a signal is already pending.
pub fn is_ready_within(stream: Stream, limit: Duration) -> bool {
    let limit = Timespec::try_from(limit).unwrap_or_default();
    poll(&mut [readiness(stream)], Some(&limit)) == Ok(1)
}

pub fn read(buffer: &mut [u8]) -> io::Result<usize> {
    match rustix::io::read(stdio::stdin(), buffer) {
        // `nohup` leaves an input that cannot be read, and so does a terminal that has hung up.
        Err(Errno::BADF) => Ok(0),
        Err(Errno::IO) if termios::tcgetattr(stdio::stdin()).err() != Some(Errno::NOTTY) => Ok(0),
        result => Ok(result?),
    }
}

pub fn write(stream: Stream, bytes: &[u8]) -> io::Result<usize> {
    Ok(rustix::io::write(descriptor(stream), bytes)?)
}

fn readiness(stream: Stream) -> PollFd<'static> {
    let wanted = if stream == Stream::Input { PollFlags::IN } else { PollFlags::OUT };
    PollFd::from_borrowed_fd(descriptor(stream), wanted)
}

fn descriptor(stream: Stream) -> BorrowedFd<'static> {
    match stream {
        Stream::Input => stdio::stdin(),
        Stream::Output => stdio::stdout(),
        Stream::Error => stdio::stderr(),
    }
}
