//! Lines from standard input, in a wait that a signal or a time limit can end.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

/// In bytes, without the line end.
pub const LONGEST_TYPED_LINE: usize = 1 << 20;

const CHUNK: usize = 1 << 16;

#[derive(Debug, PartialEq, Eq)]
pub enum Typed {
    /// Without its line end.
    Line(Vec<u8>),
    /// The rest of the line will be skipped.
    TooLong,
    Ended,
    /// The time ran out, or a signal came.
    Nothing,
}

/// A request from outside to stop, by its Unix number.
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

pub struct Keyboard {
    signal: Arc<AtomicUsize>,
    /// Started at the first read, so that a program that reads nothing has no threads.
    reader: Option<Reader>,
    buffer: Vec<u8>,
    /// How much of the buffer has been handed out.
    taken: usize,
    is_skipping: bool,
}

impl Keyboard {
    /// From now on Ctrl+C, SIGTERM and SIGHUP only leave word here.
    pub fn new() -> io::Result<Self> {
        let signal = Arc::default();
        signals::record_in(&signal)?;
        Ok(Self { signal, reader: None, buffer: Vec::new(), taken: 0, is_skipping: false })
    }

    pub fn take_signal(&self) -> Option<Signal> {
        let number = self.signal.swap(0, Ordering::Relaxed);
        (number != 0).then_some(Signal(number as u8))
    }

    /// What has been typed ahead, if it makes a line.
    pub fn ready_line(&mut self) -> Option<Typed> {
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
                return Some(if is_too_long { Typed::TooLong } else { Typed::Line(line.into()) });
            }
        }
    }

    pub fn read_line(&mut self, patience: Option<Duration>) -> io::Result<Typed> {
        loop {
            if let Some(typed) = self.ready_line() {
                return Ok(typed);
            }
            self.buffer.drain(..std::mem::take(&mut self.taken));
            let reader = match &mut self.reader {
                Some(reader) => reader,
                unstarted => unstarted.insert(Reader::start()?),
            };
            if self.signal.load(Ordering::Relaxed) != 0 {
                return Ok(Typed::Nothing);
            }
            match reader.read(patience) {
                None => return Ok(Typed::Nothing),
                Some(chunk) if !chunk.is_empty() => self.buffer.extend(chunk),
                Some(_) if self.buffer.is_empty() => return Ok(Typed::Ended),
                Some(_) => self.buffer.push(b'\n'),
            }
        }
    }
}

/// A thread that reads only when asked, so that it never takes keys meant for a full screen.
struct Reader {
    requests: Sender<()>,
    /// `None` is a signal, and an empty chunk the end of input.
    arrivals: Receiver<Option<Vec<u8>>>,
    is_reading: bool,
}

impl Reader {
    fn start() -> io::Result<Self> {
        let (requests, wanted) = mpsc::channel();
        let (arrive, arrivals) = mpsc::channel();
        let wake = arrive.clone();
        signals::on_each(move || drop(wake.send(None)))?;
        thread::Builder::new().spawn(move || {
            let mut chunk = vec![0; CHUNK];
            for () in wanted {
                // A terminal that has hung up gives an error, which is the end of input too.
                let length = io::stdin().read(&mut chunk).unwrap_or(0);
                arrive.send(Some(chunk[..length].to_vec())).ok();
            }
        })?;
        Ok(Self { requests, arrivals, is_reading: false })
    }

    fn read(&mut self, patience: Option<Duration>) -> Option<Vec<u8>> {
        if !std::mem::replace(&mut self.is_reading, true) {
            self.requests.send(()).ok();
        }
        let chunk = match self.arrivals.recv_timeout(patience.unwrap_or(Duration::MAX)) {
            Ok(chunk) => chunk?,
            Err(RecvTimeoutError::Timeout) => return None,
            Err(RecvTimeoutError::Disconnected) => Vec::new(),
        };
        self.is_reading = false;
        Some(chunk)
    }
}

#[cfg(unix)]
mod signals {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    use super::{Arc, AtomicUsize, io, thread};

    const STOPPING: [i32; 3] = [SIGHUP, SIGINT, SIGTERM];

    pub fn record_in(latest: &Arc<AtomicUsize>) -> io::Result<()> {
        STOPPING.into_iter().try_for_each(|signal| {
            signal_hook::flag::register_usize(signal, latest.clone(), signal as usize).map(drop)
        })
    }

    pub fn on_each(wake: impl Fn() + Send + 'static) -> io::Result<()> {
        let mut signals = signal_hook::iterator::Signals::new(STOPPING)?;
        thread::Builder::new().spawn(move || signals.forever().for_each(|_| wake())).map(drop)
    }
}

#[cfg(not(unix))]
mod signals {
    use super::{Arc, AtomicUsize, io};

    pub fn record_in(_: &Arc<AtomicUsize>) -> io::Result<()> {
        Ok(())
    }

    pub fn on_each(_: impl Fn()) -> io::Result<()> {
        Ok(())
    }
}
