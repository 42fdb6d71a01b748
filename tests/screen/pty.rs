//! The real binary on a pseudo-terminal, with an emulator that shows what a person would see.
//!
//! A thread feeds all that the binary writes to the emulator. A test sends keys, and then waits
//! until the screen shows what they should bring about, so it passes at any speed of the machine.

use std::io::{Read, Write};
use std::sync::{Arc, Condvar, Mutex, MutexGuard};
use std::thread;
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::support::{BINARY, Sandbox};

pub const ESC: &str = "\x1b";
pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
pub const LEFT: &str = "\x1b[D";
pub const END: &str = "\x1b[F";
pub const CONTROL_END: &str = "\x1b[1;5F";
pub const PAGE_UP: &str = "\x1b[5~";
pub const PAGE_DOWN: &str = "\x1b[6~";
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
const PATIENCE: Duration = Duration::from_secs(30);

#[derive(Clone, Copy)]
pub struct WindowSize {
    pub columns: u16,
    pub rows: u16,
}

impl WindowSize {
    pub const USUAL: Self = Self { columns: 80, rows: 24 };

    fn for_pty(self) -> PtySize {
        PtySize { rows: self.rows, cols: self.columns, ..PtySize::default() }
    }
}

/// A cell of the screen, counted from 0.
#[derive(Clone, Copy)]
pub struct CellPosition {
    pub column: u16,
    pub row: u16,
}

impl CellPosition {
    /// The cell at a byte offset in the text of a row that has no wide characters before it.
    fn within(text: &str, offset: usize, row: u16) -> Self {
        Self { column: text[..offset].chars().count().try_into().unwrap(), row }
    }
}

pub struct Session {
    master: Box<dyn MasterPty + Send>,
    keyboard: Mutex<Box<dyn Write + Send>>,
    child: Box<dyn Child + Send + Sync>,
    shared: Arc<Shared>,
    /// The terminal's modes before the start.
    modes: String,
}

/// Between a test and the thread that reads the binary's output.
struct Shared {
    received: Mutex<Received>,
    changed: Condvar,
}

/// What the terminal has received.
struct Received {
    emulator: vt100::Parser,
    bytes: Vec<u8>,
    is_closed: bool,
}

impl Session {
    pub fn start(sandbox: &Sandbox, arguments: &[&str]) -> Self {
        Self::start_with(sandbox, arguments, WindowSize::USUAL, &[])
    }

    pub fn start_with(
        sandbox: &Sandbox,
        arguments: &[&str],
        size: WindowSize,
        variables: &[(&str, &str)],
    ) -> Self {
        Self::spawn(sandbox, BINARY, arguments, size, variables)
    }

    /// A shell script, in which `$0` is the binary.
    pub fn start_script(sandbox: &Sandbox, script: &str) -> Self {
        Self::spawn(sandbox, "/bin/sh", &["-c", script, BINARY], WindowSize::USUAL, &[])
    }

    fn spawn(
        sandbox: &Sandbox,
        program: &str,
        arguments: &[&str],
        size: WindowSize,
        variables: &[(&str, &str)],
    ) -> Self {
        let pair = native_pty_system().openpty(size.for_pty()).unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(sandbox.folder.path());
        command.env_clear();
        // A binary that is built to measure coverage writes its counts where this says.
        if let Some(path) = std::env::var_os("LLVM_PROFILE_FILE") {
            command.env("LLVM_PROFILE_FILE", path);
        }
        command.env("SUPERPET_HOME", sandbox.home.path());
        command.env("SUPERPET_MACHINE", sandbox.home.path().join("machine"));
        let usual = [("TERM", "xterm-256color"), ("COLORTERM", "truecolor"), ("LANG", "C.UTF-8")];
        usual.iter().chain(variables).for_each(|(name, value)| command.env(name, value));
        let modes = format!("{:?}", pair.master.get_termios());
        let child = pair.slave.spawn_command(command).unwrap();

        let received = Received {
            emulator: vt100::Parser::new(
                size.rows.try_into().unwrap(),
                size.columns.try_into().unwrap(),
                0,
            ),
            bytes: Vec::new(),
            is_closed: false,
        };
        let shared = Arc::new(Shared { received: Mutex::new(received), changed: Condvar::new() });
        let output = pair.master.try_clone_reader().unwrap();
        let for_thread = Arc::clone(&shared);
        thread::spawn(move || receive(output, &for_thread));
        let keyboard = Mutex::new(pair.master.take_writer().unwrap());
        Self { master: pair.master, keyboard, child, shared, modes }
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
    pub fn drag(&self, text: &str, distance: u16) -> &Self {
        let start = self.wait_for(text).place_of(text);
        // Mouse reports count from 1.
        let (x, y) = (start.column + 1, start.row + 1);
        let to = x + distance;
        self.press(&format!("\x1b[<0;{x};{y}M\x1b[<32;{to};{y}M\x1b[<0;{to};{y}m"))
    }

    pub fn click(&self, text: &str) -> &Self {
        self.drag(text, 0)
    }

    pub fn resize(&self, columns: u16, rows: u16) -> &Self {
        let size = WindowSize { columns, rows };
        let (height, width) = (rows.try_into().unwrap(), columns.try_into().unwrap());
        self.received().emulator.screen_mut().set_size(height, width);
        self.master.resize(size.for_pty()).unwrap();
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
        self.first_screen(what, holds);
        self
    }

    /// The screen, at a moment when no frame is partly drawn. A frame hides the cursor first and
    /// shows it last, so this is only for screens that have a cursor.
    #[track_caller]
    pub fn whole_frame(&self) -> vt100::Screen {
        self.first_screen("a whole frame", |screen| !screen.hide_cursor())
    }

    /// Waits for a screen of which something holds.
    #[track_caller]
    fn first_screen(&self, what: &str, holds: impl Fn(&vt100::Screen) -> bool) -> vt100::Screen {
        let received = self.wait_while(|it| !holds(it.emulator.screen()) && !it.is_closed);
        let screen = received.emulator.screen().clone();
        drop(received);
        assert!(holds(&screen), "waited for `{what}`, and saw\n{}", text_of(&screen));
        screen
    }

    fn wait_while(&self, is_early: impl FnMut(&mut Received) -> bool) -> MutexGuard<'_, Received> {
        self.shared.changed.wait_timeout_while(self.received(), PATIENCE, is_early).unwrap().0
    }

    fn received(&self) -> MutexGuard<'_, Received> {
        self.shared.received.lock().unwrap()
    }

    pub fn screen(&self) -> vt100::Screen {
        self.received().emulator.screen().clone()
    }

    /// Where some text first stands.
    pub fn place_of(&self, text: &str) -> CellPosition {
        let screen = text_of(&self.screen());
        let in_row =
            |(line, row): (&str, u16)| Some(CellPosition::within(line, line.find(text)?, row));
        screen.lines().zip(0..).find_map(in_row).unwrap()
    }

    /// Where it last stands, since the program's source may be on the screen above its output.
    pub fn last_place_of(&self, text: &str) -> CellPosition {
        let screen = text_of(&self.screen());
        let in_row =
            |(line, row): (&str, u16)| Some(CellPosition::within(line, line.rfind(text)?, row));
        screen.lines().zip(0..).filter_map(in_row).last().unwrap()
    }

    /// All that was ever sent to the terminal.
    pub fn output(&self) -> String {
        String::from_utf8_lossy(&self.received().bytes).into_owned()
    }

    pub fn process_id(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    /// Waits for the end, makes sure that the terminal is as it was, and gives the exit status
    /// as a shell would.
    #[track_caller]
    pub fn finish(&mut self) -> u32 {
        let is_closed = self.wait_while(|it| !it.is_closed).is_closed;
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

/// Feeds the emulator until the binary closes the terminal.
fn receive(mut output: impl Read, shared: &Shared) {
    let mut chunk = [0; 1 << 16];
    while let Ok(length @ 1..) = output.read(&mut chunk) {
        let mut received = shared.received.lock().unwrap();
        received.emulator.process(&chunk[..length]);
        received.bytes.extend(&chunk[..length]);
        shared.changed.notify_all();
    }
    shared.received.lock().unwrap().is_closed = true;
    shared.changed.notify_all();
}
