//! Keys, the mouse and signals, as one stream that can be waited for without using the processor.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;
use std::{io, thread};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use crossterm::event::{MouseEvent, MouseEventKind};

use crate::teletype::Signal;

/// How long the rest of a key's escape sequence may take to come down a serial line.
const SEQUENCE_GAP: Duration = Duration::from_millis(20);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    Key(Key),
    Mouse(MouseEvent),
    Paste(String),
    Resized,
    /// A signal asks us to end, or the terminal is gone.
    Stop(Signal),
}

/// A key, with the differences among terminals taken out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Plain(KeyCode),
    Shift(KeyCode),
    Control(KeyCode),
    ControlShift(KeyCode),
}

impl Key {
    /// The keys that would type a text.
    pub fn of_pasted(text: &str) -> impl Iterator<Item = Self> + use<> {
        let characters: Vec<char> = text.replace("\r\n", "\n").chars().collect();
        characters.into_iter().filter_map(|character| match character {
            '\n' | '\r' => Some(Self::Plain(KeyCode::Enter)),
            '\t' => Some(Self::Plain(KeyCode::Tab)),
            _ => (!character.is_control()).then_some(Self::Plain(KeyCode::Char(character))),
        })
    }
}

pub struct Inputs(Receiver<Input>);

impl Inputs {
    pub fn listen() -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        #[cfg(unix)]
        forward_signals(sender.clone())?;
        thread::Builder::new().spawn(move || {
            let _ = forward_events(&sender);
            let _ = sender.send(Input::Stop(Signal::HANGUP));
        })?;
        Ok(Self(receiver))
    }

    /// The next input, if it comes in time. With no limit, waits for as long as it takes.
    pub fn wait(&self, limit: Option<Duration>) -> Option<Input> {
        match self.0.recv_timeout(limit.unwrap_or(Duration::MAX)) {
            Ok(input) => Some(input),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Input::Stop(Signal::HANGUP)),
        }
    }
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Input>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    let forward =
        move || signals.forever().try_for_each(|it| sender.send(Input::Stop(Signal(it as u8))));
    thread::Builder::new().spawn(forward).map(drop)
}

fn forward_events(sender: &Sender<Input>) -> io::Result<()> {
    loop {
        let mut events = vec![event::read()?];
        if events == [Event::Key(KeyCode::Esc.into())] {
            events = read_sequence()?;
        }
        for input in events.into_iter().flat_map(inputs) {
            sender.send(input).map_err(io::Error::other)?;
        }
    }
}

/// On a slow line a key's sequence comes apart, and is read as Esc and some characters.
fn read_sequence() -> io::Result<Vec<Event>> {
    let (mut events, mut text) = (vec![Event::Key(KeyCode::Esc.into())], String::new());
    while SEQUENCES.iter().any(|(sequence, _)| sequence.starts_with(&text))
        && event::poll(SEQUENCE_GAP)?
    {
        let event = event::read()?;
        text.push(event.as_key_event().and_then(|key| key.code.as_char()).unwrap_or_default());
        events.push(event);
        if let Some(&(_, code)) = SEQUENCES.iter().find(|(sequence, _)| *sequence == text) {
            return Ok(vec![Event::Key(code.into())]);
        }
    }
    Ok(events)
}

#[rustfmt::skip]
const SEQUENCES: [(&str, KeyCode); 21] = [
    ("[A", KeyCode::Up), ("[B", KeyCode::Down), ("[C", KeyCode::Right), ("[D", KeyCode::Left),
    ("[H", KeyCode::Home), ("[1~", KeyCode::Home), ("[F", KeyCode::End), ("[4~", KeyCode::End),
    ("[3~", KeyCode::Delete), ("[5~", KeyCode::PageUp), ("[6~", KeyCode::PageDown),
    ("[Z", KeyCode::BackTab), ("OP", KeyCode::F(1)), ("OQ", KeyCode::F(2)), ("OR", KeyCode::F(3)),
    ("OS", KeyCode::F(4)), ("[15~", KeyCode::F(5)), ("[17~", KeyCode::F(6)),
    ("[18~", KeyCode::F(7)), ("[19~", KeyCode::F(8)), ("[20~", KeyCode::F(9)),
];

fn inputs(event: Event) -> Vec<Input> {
    match event {
        Event::Key(key) if key.kind == KeyEventKind::Release => Vec::new(),
        // Esc and a key that follows it closely arrive as that key with Alt, which we never use.
        Event::Key(key) if key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT => {
            vec![Input::Key(Key::Plain(KeyCode::Esc)), Input::Key(normal(key))]
        }
        Event::Key(key) => vec![Input::Key(normal(key))],
        Event::Mouse(mouse) if mouse.kind != MouseEventKind::Moved => vec![Input::Mouse(mouse)],
        Event::Paste(text) => vec![Input::Paste(text)],
        Event::Resize(..) => vec![Input::Resized],
        Event::Mouse(_) | Event::FocusGained | Event::FocusLost => Vec::new(),
    }
}

fn normal(KeyEvent { code, modifiers, .. }: KeyEvent) -> Key {
    // Windows reports AltGr, which types characters, as Ctrl with Alt.
    let is_alt_gr = cfg!(windows) && modifiers.contains(KeyModifiers::ALT);
    let control = modifiers.contains(KeyModifiers::CONTROL) && !is_alt_gr;
    match (code, control, modifiers.contains(KeyModifiers::SHIFT)) {
        (KeyCode::Char('h'), true, _) => Key::Plain(KeyCode::Backspace),
        (KeyCode::Char('j'), true, _) => Key::Plain(KeyCode::Enter),
        (KeyCode::Char('7' | '_'), true, _) => Key::Control(KeyCode::Char('/')),
        (KeyCode::Char(letter), true, _) => {
            Key::Control(KeyCode::Char(letter.to_ascii_lowercase()))
        }
        (KeyCode::Char(character), false, _) if character.is_control() => Key::Plain(KeyCode::Null),
        (KeyCode::Char(_) | KeyCode::BackTab | KeyCode::Enter | KeyCode::Backspace, false, _)
        | (_, false, false) => Key::Plain(code),
        (_, false, true) => Key::Shift(code),
        (_, true, false) => Key::Control(code),
        (_, true, true) => Key::ControlShift(code),
    }
}
