//! The console of an unattended run: it types from a script, and records what would be on screen.

use std::collections::VecDeque;

use super::transcript::{Transcript, TranscriptLine, mark_pages};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::{Console, Input};
use crate::cobol::screen::Screen;
use crate::cobol::span::Sources;

/// Output past this is dropped, and the run is taken to be in an endless loop.
const MAX_OUTPUT_BYTES: usize = 64 << 10;

#[derive(Default)]
pub struct ScriptedConsole {
    to_type: VecDeque<String>,
    lines: Vec<TranscriptLine>,
    /// What has been shown since the last line end, such as a prompt.
    open_line: String,
    bytes_shown: usize,
    pub notices: Vec<Diagnostic>,
}

impl ScriptedConsole {
    /// A console that types what is typed in `script`.
    pub fn new(script: &Transcript) -> Self {
        Self { to_type: script.typed().map(String::from).collect(), ..Self::default() }
    }

    pub fn has_overflowed(&self) -> bool {
        self.bytes_shown > MAX_OUTPUT_BYTES
    }

    pub fn take_transcript(&mut self) -> Transcript {
        self.end_line(None);
        Transcript::new(std::mem::take(&mut self.lines))
    }

    fn end_line(&mut self, typed: Option<&str>) {
        self.lines.push(TranscriptLine::new(&std::mem::take(&mut self.open_line), typed));
    }
}

impl Console for ScriptedConsole {
    fn write(&mut self, text: &str) {
        self.bytes_shown += text.len();
        if self.has_overflowed() {
            return;
        }
        for character in mark_pages(text).chars() {
            match character {
                '\n' => self.end_line(None),
                _ => self.open_line.push(character),
            }
        }
    }

    fn write_error(&mut self, text: &str) {
        self.write(text);
    }

    fn notice(&mut self, notice: &Diagnostic, _: &Sources) {
        self.notices.push(notice.clone());
    }

    fn read_line(&mut self) -> Input {
        let Some(line) = self.to_type.pop_front() else { return Input::Waiting };
        self.end_line(Some(&line));
        Input::Line(line.into_bytes())
    }

    /// With no screen, positioned output comes as lines, as it does in a pipe.
    fn screen(&mut self) -> Option<&mut Screen> {
        None
    }
}
