//! The console of an unattended run: it types from a script, and records what would be on screen.

use std::collections::VecDeque;

use super::check::ExpectedScreen;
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
    /// With none, positioned output comes as lines, as it does in a pipe.
    screen: Option<Screen>,
    /// The texts for the fields of each form to come.
    to_fill_in: VecDeque<Vec<String>>,
    /// The screen as it was at each form so far.
    forms: Vec<Transcript>,
}

/// What a run put on the screen.
#[derive(Debug)]
pub struct Screens {
    /// The screen at each form, with `_` in every cell of an input field.
    pub forms: Vec<Transcript>,
    pub last: Transcript,
}

/// Why a run that waits cannot go on.
#[derive(Clone, Copy, Debug)]
pub enum NoInput {
    AllTyped,
    /// The form did not take what was typed, and this is its complaint.
    Refused(&'static str),
}

impl ScriptedConsole {
    /// A console that types what is typed in `script`.
    pub fn new(script: &Transcript) -> Self {
        Self { to_type: script.typed().map(String::from).collect(), ..Self::default() }
    }

    /// Gives it a screen if `screens` expects one, on which it fills in their forms.
    pub fn with_screens(self, screens: &[ExpectedScreen]) -> Self {
        let Some((_, forms)) = screens.split_last() else { return self };
        let to_fill_in = forms.iter().map(|form| form.types.clone()).collect();
        Self { screen: Some(Screen::default()), to_fill_in, ..self }
    }

    /// Answers the form that the run waits for.
    pub fn fill_in_form(&mut self) -> Result<(), NoInput> {
        let screen = self.screen.as_mut().filter(|it| it.is_waiting()).ok_or(NoInput::AllTyped)?;
        self.forms.push(Transcript::of_text(&screen.outline()));
        let texts = self.to_fill_in.pop_front().ok_or(NoInput::AllTyped)?;
        screen.fill_in(&texts).map_err(NoInput::Refused)
    }

    pub fn take_screens(&mut self) -> Screens {
        let last = self.screen.as_ref().map(Screen::text).unwrap_or_default();
        Screens { forms: std::mem::take(&mut self.forms), last: Transcript::of_text(&last) }
    }

    pub fn has_overflowed(&self) -> bool {
        self.bytes_shown > MAX_OUTPUT_BYTES
    }

    pub fn take_transcript(&mut self) -> Transcript {
        self.end_line(None);
        Transcript::new(std::mem::take(&mut self.lines))
    }

    pub fn end_line(&mut self, typed: Option<&str>) {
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

    fn screen(&mut self) -> Option<&mut Screen> {
        self.screen.as_mut()
    }
}
