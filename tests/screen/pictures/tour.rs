//! A session that types only what the getting-started page says, and keeps pictures of itself.

use std::path::Path;
use std::{env, fs};

use super::drawing;
use super::recording::Recording;
use crate::screen::pty::Session;
use crate::support::Sandbox;

const PAGE: &str = include_str!("../../../docs/getting-started.md");

/// How long the recording shows each typed character, in milliseconds.
const KEYSTROKE: u32 = 90;

/// Gives the text back, having made sure that the page has it.
#[track_caller]
pub fn on_page(text: &str) -> &str {
    assert!(PAGE.contains(text), "docs/getting-started.md does not say `{text}`");
    text
}

/// The two pieces of program that the page has the reader type.
pub fn cobol_blocks() -> [&'static str; 2] {
    let blocks = PAGE.split("```cobol\n").skip(1).filter_map(|rest| rest.split("```").next());
    Vec::from_iter(blocks).try_into().unwrap()
}

pub struct Tour {
    pub session: Session,
    pictures: Vec<Picture>,
    recording: Recording,
}

struct Picture {
    /// The name of its file, without the extension.
    name: &'static str,
    svg: String,
}

impl Tour {
    pub fn start(sandbox: &Sandbox) -> Self {
        Self {
            session: Session::start(sandbox, &[]),
            pictures: Vec::new(),
            recording: Recording::default(),
        }
    }

    #[track_caller]
    pub fn command(&self, line: &str) -> &Session {
        on_page(&format!("`{line}`"));
        self.session.command(line)
    }

    /// Types a line for the running program to read.
    #[track_caller]
    pub fn answer(&self, line: &str) -> &Session {
        on_page(&format!("`{line}`"));
        self.session.press(&format!("{line}\r"))
    }

    /// Opens a new line in the text and types on it, leaving the indentation to the editor.
    #[track_caller]
    pub fn type_line(&self, line: &str) {
        let line = line.trim_start();
        // Without the wait, several lines could arrive together and be taken for a paste.
        self.session.press(&format!("\r{line}")).wait_until(line, |screen| {
            let (row, column) = screen.cursor_position();
            screen.contents_between(row, 0, row, column).ends_with(line)
        });
    }

    /// Gives a command with a frame of the recording for each key. The prompt must have the keys.
    #[track_caller]
    pub fn film_command(&mut self, caption: &str, line: &str) -> &Session {
        on_page(&format!("`{line}`"));
        for key in line.chars() {
            let (row, column) = self.session.whole_frame().cursor_position();
            self.session.press(&key.to_string());
            self.session.wait_until(line, |screen| screen.cursor_position() == (row, column + 1));
            self.film(caption, KEYSTROKE);
        }
        self.session.press("\r")
    }

    /// Adds the screen to the recording.
    #[track_caller]
    pub fn film(&mut self, caption: &str, milliseconds: u32) {
        self.recording.add(&self.session.whole_frame(), caption, milliseconds);
    }

    /// Keeps the screen as one of the page's pictures.
    #[track_caller]
    pub fn picture(&mut self, name: &'static str, title: &str) {
        on_page(&format!("(pictures/{name}.svg)"));
        let svg = drawing::picture(&self.session.whole_frame(), title);
        self.pictures.push(Picture { name, svg });
    }

    /// Compares all that was drawn with `docs/pictures`, or with `UPDATE_PICTURES` puts it there.
    pub fn compare_pictures(mut self) {
        self.pictures.push(Picture { name: "recording", svg: self.recording.svg() });
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/pictures");
        let mut stale = Vec::new();
        for Picture { name, svg } in self.pictures {
            let file = format!("{name}.svg");
            if env::var_os("UPDATE_PICTURES").is_some() {
                fs::write(folder.join(file), svg).unwrap();
            } else if !fs::read_to_string(folder.join(&file)).is_ok_and(|kept| kept == svg) {
                let fresh = Path::new(env!("CARGO_TARGET_TMPDIR")).join(&file);
                fs::write(&fresh, svg).unwrap();
                stale.push(format!("docs/pictures/{file} differs from {}", fresh.display()));
            }
        }
        assert!(
            stale.is_empty(),
            "{}\nIf the screen is meant to change: UPDATE_PICTURES=1 cargo test getting_started",
            stale.join("\n")
        );
    }
}
