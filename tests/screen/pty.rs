//! The real binary on a pseudo-terminal, with an emulator that shows what a person would see.

use std::io::{Read, Write};
use std::sync::{Arc, Condvar, Mutex};
use std::thread;
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::support::{BINARY, Sandbox};

pub const ESC: &str = "\x1b";
pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
pub const END: &str = "\x1b[F";
pub const PAGE_UP: &str = "\x1b[5~";
pub const SHIFT_RIGHT: &str = "\x1b[1;2C";
pub const F1: &str = "\x1bOP";
pub const F2: &str = "\x1bOQ";
pub const F3: &str = "\x1bOR";
pub const F4: &str = "\x1bOS";
pub const F5: &str = "\x1b[15~";
pub const F6: &str = "\x1b[17~";
pub const F7: &str = "\x1b[18~";
pub const F8: &str = "\x1b[19~";
pub const F9: &str = "\x1b[20~";

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(10);

pub struct Session {
    master: Box<dyn MasterPty + Send>,
    keyboard: Mutex<Box<dyn Write + Send>>,
    child: Box<dyn Child + Send + Sync>,
    seen: Arc<(Mutex<Seen>, Condvar)>,
    /// The terminal's modes before the start.
    modes: String,
}

struct Seen {
    emulator: vt100::Parser,
    bytes: Vec<u8>,
    is_closed: bool,
}

impl Session {
    pub fn start(sandbox: &Sandbox, arguments: &[&str]) -> Self {
        Self::start_with(sandbox, arguments, (80, 24), &[])
    }

    pub fn start_with(
        sandbox: &Sandbox,
        arguments: &[&str],
        size: (u16, u16),
        variables: &[(&str, &str)],
    ) -> Self {
        Self::spawn(sandbox, BINARY, arguments, size, variables)
    }

    /// A shell script, in which `$0` is the binary.
    pub fn start_script(sandbox: &Sandbox, script: &str) -> Self {
        Self::spawn(sandbox, "/bin/sh", &["-c", script, BINARY], (80, 24), &[])
    }

    fn spawn(
        sandbox: &Sandbox,
        program: &str,
        arguments: &[&str],
        (cols, rows): (u16, u16),
        variables: &[(&str, &str)],
    ) -> Self {
        let pair =
            native_pty_system().openpty(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(sandbox.folder.path());
        command.env_clear();
        command.env("SUPERPET_HOME", sandbox.home.path());
        command.env("SUPERPET_MACHINE", sandbox.home.path().join("machine"));
        let usual = [("TERM", "xterm-256color"), ("COLORTERM", "truecolor"), ("LANG", "C.UTF-8")];
        usual.iter().chain(variables).for_each(|(name, value)| command.env(name, value));
        let modes = format!("{:?}", pair.master.get_termios());
        let child = pair.slave.spawn_command(command).unwrap();

        let seen = Seen {
            emulator: vt100::Parser::new(rows.try_into().unwrap(), cols.try_into().unwrap(), 0),
            bytes: Vec::new(),
            is_closed: false,
        };
        let seen = Arc::new((Mutex::new(seen), Condvar::new()));
        let (output, shared) = (pair.master.try_clone_reader().unwrap(), seen.clone());
        thread::spawn(move || watch(output, &shared));
        let keyboard = Mutex::new(pair.master.take_writer().unwrap());
        Self { master: pair.master, keyboard, child, seen, modes }
    }

    pub fn press(&self, keys: &str) -> &Self {
        self.keyboard.lock().unwrap().write_all(keys.as_bytes()).unwrap();
        self
    }

    /// A byte at a time, as over a serial line.
    pub fn trickle(&self, keys: &str, gap: Duration) -> &Self {
        for byte in keys.bytes() {
            self.keyboard.lock().unwrap().write_all(&[byte]).unwrap();
            thread::sleep(gap);
        }
        self
    }

    pub fn control(&self, letter: char) -> &Self {
        self.press(&char::from(letter as u8 & 0x1f).to_string())
    }

    pub fn command(&self, line: &str) -> &Self {
        self.press(&format!("{ESC}{line}\r"))
    }

    pub fn paste(&self, text: &str) -> &Self {
        self.press(&format!("\x1b[200~{text}\x1b[201~"))
    }

    /// Presses the button on the first cell of some text, and lets go `distance` cells further on.
    pub fn drag(&self, text: &str, distance: usize) -> &Self {
        let (x, y) = self.wait_for(text).place_of(text);
        let (x, to, y) = (x + 1, x + 1 + distance, y + 1);
        self.press(&format!("\x1b[<0;{x};{y}M\x1b[<32;{to};{y}M\x1b[<0;{to};{y}m"))
    }

    pub fn click(&self, text: &str) -> &Self {
        self.drag(text, 0)
    }

    pub fn resize(&self, cols: u16, rows: u16) -> &Self {
        let (height, width) = (rows.try_into().unwrap(), cols.try_into().unwrap());
        self.seen.0.lock().unwrap().emulator.screen_mut().set_size(height, width);
        self.master.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        self
    }

    #[track_caller]
    pub fn wait_for(&self, text: &str) -> &Self {
        self.wait_until(text, |screen| text_of(screen).contains(text))
    }

    #[track_caller]
    pub fn wait_for_no(&self, text: &str) -> &Self {
        self.wait_until(&format!("no {text}"), |screen| !text_of(screen).contains(text))
    }

    #[track_caller]
    pub fn wait_until(&self, what: &str, holds: impl Fn(&vt100::Screen) -> bool) -> &Self {
        let (seen, change) = &*self.seen;
        let is_early = |seen: &mut Seen| !holds(seen.emulator.screen()) && !seen.is_closed;
        let (seen, _) =
            change.wait_timeout_while(seen.lock().unwrap(), PATIENCE, is_early).unwrap();
        let failure = (!holds(seen.emulator.screen())).then(|| text_of(seen.emulator.screen()));
        drop(seen);
        assert!(failure.is_none(), "waited for `{what}`, and saw\n{}", failure.unwrap_or_default());
        self
    }

    pub fn screen(&self) -> vt100::Screen {
        self.seen.0.lock().unwrap().emulator.screen().clone()
    }

    /// The column and row, from 0, at which some text starts.
    pub fn place_of(&self, text: &str) -> (usize, usize) {
        let screen = text_of(&self.screen());
        let in_row = |(y, row): (usize, &str)| Some((row[..row.find(text)?].chars().count(), y));
        screen.lines().enumerate().find_map(in_row).unwrap()
    }

    /// The same for the lowest one, since the program's text may be on the screen above.
    pub fn last_place_of(&self, text: &str) -> (usize, usize) {
        let screen = text_of(&self.screen());
        let in_row = |(y, row): (usize, &str)| Some((row[..row.rfind(text)?].chars().count(), y));
        screen.lines().enumerate().filter_map(in_row).last().unwrap()
    }

    /// All that was ever sent to the terminal.
    pub fn output(&self) -> String {
        String::from_utf8_lossy(&self.seen.0.lock().unwrap().bytes).into_owned()
    }

    pub fn process_id(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    /// Waits for the end, makes sure that the terminal is as it was, and gives the exit status
    /// as a shell would.
    #[track_caller]
    pub fn finish(&mut self) -> u32 {
        let (seen, change) = &*self.seen;
        let is_closed = change
            .wait_timeout_while(seen.lock().unwrap(), PATIENCE, |it| !it.is_closed)
            .unwrap()
            .0
            .is_closed;
        let screen = self.screen();
        assert!(is_closed, "it has not ended, and shows\n{}", text_of(&screen));
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        assert_eq!(format!("{:?}", self.master.get_termios()), self.modes);
        let status = self.child.wait().unwrap();
        let is_interrupt = |name: &str| name.starts_with("Interrupt");
        if status.signal().is_some_and(is_interrupt) { 130 } else { status.exit_code() }
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            self.child.kill().ok();
            self.child.wait().ok();
        }
    }
}

pub fn text_of(screen: &vt100::Screen) -> String {
    screen.rows(0, screen.size().1.get()).collect::<Vec<_>>().join("\n")
}

fn watch(mut output: impl Read, (seen, change): &(Mutex<Seen>, Condvar)) {
    let mut chunk = [0; 1 << 16];
    while let Ok(length @ 1..) = output.read(&mut chunk) {
        let mut seen = seen.lock().unwrap();
        seen.emulator.process(&chunk[..length]);
        seen.bytes.extend(&chunk[..length]);
        change.notify_all();
    }
    seen.lock().unwrap().is_closed = true;
    change.notify_all();
}
