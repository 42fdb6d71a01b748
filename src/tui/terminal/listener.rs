//! Inputs and signals, as one stream that can be waited for without using the processor.
//!
//! The terminal is read on a thread of its own, so that the gaps between its bytes are measured
//! truly while a frame is drawn or a program runs.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;
use std::{io, thread};

use super::TerminalEvent;
use crate::teletype::{Signal, signals};

pub enum ListenerMessage {
    Event(TerminalEvent),
    /// The shell's job control asks for the terminal.
    Suspend,
    /// The process was stopped, and another may have had the terminal since.
    Continue,
}

pub struct Listener(Receiver<ListenerMessage>);

impl Listener {
    pub fn start() -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        signals::catch()?;
        #[cfg(unix)]
        forward_signals(sender.clone())?;
        thread::Builder::new().spawn(move || {
            // A terminal that cannot be read is gone.
            let signal = forward_inputs(&sender).unwrap_or(Signal::HANGUP);
            sender.send(ListenerMessage::Event(TerminalEvent::Stop(signal))).ok();
        })?;
        Ok(Self(receiver))
    }

    /// With no limit, waits for as long as it takes.
    pub fn wait(&self, limit: Option<Duration>) -> Option<ListenerMessage> {
        match self.0.recv_timeout(limit.unwrap_or(Duration::MAX)) {
            Ok(message) => Some(message),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => {
                Some(ListenerMessage::Event(TerminalEvent::Stop(Signal::HANGUP)))
            }
        }
    }
}

/// Forwards the signals that matter only on the full screen: job control, resizing and SIGQUIT.
#[cfg(unix)]
fn forward_signals(sender: Sender<ListenerMessage>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGQUIT, SIGTSTP, SIGWINCH};

    use crate::teletype::host::is_ignored;

    let not_ignored = [SIGQUIT, SIGTSTP].into_iter().filter(|&it| !is_ignored(Signal(it as u8)));
    let mut signals = signal_hook::iterator::Signals::new(not_ignored.chain([SIGCONT, SIGWINCH]))?;
    let interpret = |signal| match signal {
        SIGTSTP => ListenerMessage::Suspend,
        SIGCONT => ListenerMessage::Continue,
        SIGWINCH => ListenerMessage::Event(TerminalEvent::Resized),
        _ => ListenerMessage::Event(TerminalEvent::Stop(Signal(signal as u8))),
    };
    let forward = move || signals.forever().try_for_each(|signal| sender.send(interpret(signal)));
    thread::Builder::new().spawn(forward).map(drop)
}

/// Forwards input until the terminal is gone or a signal asks us to end, and gives that signal.
#[cfg(unix)]
fn forward_inputs(sender: &Sender<ListenerMessage>) -> io::Result<Signal> {
    use crate::teletype::streams::{self, ReadResult};

    let mut decoder = super::decoder::Decoder::default();
    let mut buffer = [0; 4096];
    loop {
        let result = streams::read(&mut buffer, decoder.timeout()).unwrap_or(ReadResult::Ended);
        let events = match result {
            ReadResult::Bytes(bytes) => decoder.feed(bytes),
            ReadResult::TimedOut | ReadResult::Ended | ReadResult::Stopped(_) => decoder.time_out(),
        };
        for event in events {
            sender.send(ListenerMessage::Event(event)).map_err(|_| io::ErrorKind::BrokenPipe)?;
        }
        match result {
            ReadResult::Ended => return Ok(Signal::HANGUP),
            ReadResult::Stopped(signal) => return Ok(signal),
            ReadResult::Bytes(_) | ReadResult::TimedOut => {}
        }
    }
}

/// Other systems give whole events, and no bytes.
#[cfg(not(unix))]
fn forward_inputs(sender: &Sender<ListenerMessage>) -> io::Result<Signal> {
    loop {
        if let Some(event) = TerminalEvent::of_event(crossterm::event::read()?) {
            sender.send(ListenerMessage::Event(event)).map_err(|_| io::ErrorKind::BrokenPipe)?;
        }
    }
}
