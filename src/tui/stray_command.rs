//! A command that was typed into the text by mistake is offered as a command.
//!
//! The Enter that ends it is held back. A second Enter accepts the offer. Typing on declines it,
//! and the held Enter is then given, so that a typist who never looks up loses nothing.

use crossterm::event::KeyCode;

use super::app::App;
use super::terminal::Key;
use crate::workstation::{Message, Tone};

const ENTER: Key = Key::Plain(KeyCode::Enter);

impl App {
    /// Whether the key was Enter after a command, which is now on offer.
    pub fn offer_stray_command(&mut self, key: Key) -> bool {
        let is_line_end = key == ENTER && !self.panes.text.is_completing();
        let Some(command) = is_line_end.then(|| self.workstation.stray_command()).flatten() else {
            return false;
        };
        let question =
            format!("`{command}` is a command. Enter carries it out; Esc keeps it as text.");
        self.message = Some(Message::new(Tone::Warning, question));
        self.offers_command = true;
        true
    }

    /// Ends an offer, if one is open, and says whether that has used the key up.
    pub fn answer_offer(&mut self, key: Key) -> bool {
        if !std::mem::take(&mut self.offers_command) {
            return false;
        }
        self.message = None;
        if key == ENTER
            && let Some(command) = self.workstation.take_back_stray_command()
        {
            self.command(&command);
            return true;
        }
        if matches!(key, Key::Plain(KeyCode::Char(_) | KeyCode::Tab | KeyCode::Esc)) {
            self.panes.text.press(ENTER, &mut self.workstation);
        }
        key == Key::Plain(KeyCode::Esc)
    }
}
