//! Requests from outside to stop.
//!
//! A handler only sets a flag, and the front end stops at a place where it can close its files.
//! The flag stays set until the process ends, so that no later wait can last. Only line mode clears
//! the flag of Ctrl+C, because there it just pauses the run.

use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::host;

/// After a signal, how long in all a slow reader of the output is waited for.
const GRACE: Duration = Duration::from_millis(500);

static IS_INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// The number of any other signal, or 0. It is kept apart so that Ctrl+C cannot hide it.
static TERMINATION: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// By its Unix number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signal(pub u8);

impl Signal {
    pub const HANGUP: Self = Self(1);
    pub const INTERRUPT: Self = Self(2);
    pub const BROKEN_PIPE: Self = Self(13);

    /// What shells report for a process that this signal ended.
    pub fn exit_status(self) -> u8 {
        128 + self.0
    }
}

/// From now on SIGINT, SIGTERM and SIGHUP only set a flag, unless they were ignored at the start.
pub fn catch() -> io::Result<()> {
    host::catch_signals(&IS_INTERRUPTED, &TERMINATION)
}

pub fn pending() -> Option<Signal> {
    match TERMINATION.load(Ordering::SeqCst) {
        0 => IS_INTERRUPTED.load(Ordering::SeqCst).then_some(Signal::INTERRUPT),
        number => Some(Signal(number as u8)),
    }
}

/// How much longer a wait may last. The time runs from the first call after the signal.
pub fn grace_left() -> Duration {
    GRACE.saturating_sub(start_of_grace().get_or_insert_with(Instant::now).elapsed())
}

/// For a Ctrl+C that has been answered, and does not end the process.
pub fn forget_interrupt() {
    IS_INTERRUPTED.store(false, Ordering::SeqCst);
    *start_of_grace() = None;
}

/// Does for a Ctrl+C that was read as a key what the terminal would have done.
pub fn interrupt_job() {
    if !host::is_ignored(Signal::INTERRUPT) {
        IS_INTERRUPTED.store(true, Ordering::SeqCst);
        host::interrupt_foreground_job();
    }
}

/// The last thing that the process does. A shell leaves a loop only if the signal itself ended
/// the command, so an exit status is not enough.
pub fn die_if_interrupted() {
    if pending() == Some(Signal::INTERRUPT) {
        host::die_of(Signal::INTERRUPT);
    }
}

fn start_of_grace() -> MutexGuard<'static, Option<Instant>> {
    static START: Mutex<Option<Instant>> = Mutex::new(None);
    START.lock().unwrap_or_else(PoisonError::into_inner)
}
