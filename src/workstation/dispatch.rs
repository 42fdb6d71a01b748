//! Takes a typed line to where it belongs: a command's handler, or whatever is waiting for a line.
//!
//! A handler that needs the user's consent changes nothing and returns its question. If the answer
//! is yes, it is called again from the start with `Invocation::is_agreed` set. So no command is
//! ever half done while a question waits.

use super::Workstation;
use super::command_line::{Pending, Question, ReviewProgress};
use super::commands::{self, Command, CommandError, Invocation, ParsedLine};
use super::outbox::UiEvent;
use super::runner::RunState;

impl Workstation {
    /// Takes a line typed on the command line, as whatever `prompt` says is wanted.
    pub fn enter(&mut self, line: &str) {
        match self.command_line.take_pending() {
            Some(Pending::Question(question)) => self.answer(question, line),
            Some(Pending::Input(input)) if line.trim_end() == "." => {
                input.finish(self.workspace.documents.current_mut(), &mut self.outbox);
            }
            Some(Pending::Input(mut input)) => {
                input.push(line);
                self.command_line.wait_for(Pending::Input(input));
                self.autosave.expect_changes();
            }
            Some(Pending::Review(review)) => {
                match review.answer(line, &mut self.workspace, &mut self.outbox) {
                    ReviewProgress::Asking(next) => {
                        self.command_line.wait_for(Pending::Review(next))
                    }
                    ReviewProgress::Finished => {}
                    ReviewProgress::LeftForCommand => self.enter(line),
                }
            }
            None if self.login.must_sign_in() => self.sign_in(line),
            None if line.trim().is_empty() => {
                if commands::is_reading_lesson(&self.runner, &self.workspace) {
                    self.execute("forward");
                }
            }
            None => {
                self.command_line.remember(line);
                self.execute(line);
            }
        }
    }

    /// Carries out a command, giving up any question that was waiting.
    pub fn execute(&mut self, line: &str) {
        self.cancel();
        if self.login.must_sign_in() {
            return self.outbox.info("Type your name first.");
        }
        let documents = &mut self.workspace.documents;
        documents.follow_edits();
        // Any command may change a file that is open.
        documents.watch_files_soon();
        match commands::parse(line, documents) {
            Ok(ParsedLine::Command(command, call)) => self.carry_out(command, call),
            Ok(ParsedLine::Address(lines)) => {
                documents.current_mut().go_to_line(lines.last);
                self.outbox.reached(lines.rows());
                if line.contains('/') {
                    self.outbox.emit(UiEvent::Found);
                }
            }
            Ok(ParsedLine::Empty) => {}
            Err(why) => self.outbox.error(why),
        }
    }

    /// Answers no to a question, or ends `input` or `replace?`.
    pub fn cancel(&mut self) {
        let document = self.workspace.documents.current_mut();
        match self.command_line.take_pending() {
            Some(Pending::Question(_)) => self.outbox.info("Nothing was done."),
            Some(Pending::Input(input)) => input.finish(document, &mut self.outbox),
            Some(Pending::Review(review)) => review.finish(&mut document.editor, &mut self.outbox),
            None => {}
        }
    }

    /// Ctrl+C: pauses a run, or else gives up a question.
    pub fn interrupt(&mut self) {
        match self.runner.state() {
            RunState::Running | RunState::AwaitingInput => {
                self.runner.interrupt(&mut self.workspace, &mut self.outbox);
            }
            _ if self.command_line.is_waiting() => self.cancel(),
            _ if self.login.must_sign_in() => {}
            RunState::Paused => self.outbox.info("The run is paused: `q` gives it up."),
            RunState::Idle => self.outbox.info("Nothing is running. `bye` leaves."),
        }
    }

    /// Puts the lines typed to `input` so far into the text. That costs as much as all of them, so
    /// `enter` leaves it to a front end that has the text on view.
    pub fn flush_input(&mut self) {
        self.command_line.flush_input(self.workspace.documents.current_mut());
    }

    /// Each whole command line that `line` could be the start of.
    pub fn complete(&self, line: &str) -> Vec<String> {
        commands::complete(line, &self.workspace, &self.preferences)
    }

    fn carry_out(&mut self, command: &'static Command, call: Invocation) {
        match (command.handler)(self, &call) {
            Ok(()) => {
                let documents = &self.workspace.documents;
                self.runner.abandon_if_closed(documents, &mut self.outbox);
                let is_closed = |id| documents.get(id).is_none();
                self.tutorial.tell_of_changed_example(is_closed, &mut self.outbox);
            }
            Err(CommandError::Failed(why)) => self.outbox.error(why),
            Err(CommandError::NeedsConsent { question, answers }) => {
                let question = Question::new(&question, answers, command, call);
                self.command_line.wait_for(Pending::Question(question));
            }
        }
    }

    fn answer(&mut self, question: Question, line: &str) {
        match line.trim().to_lowercase().as_str() {
            "y" | "yes" => {
                self.carry_out(question.command, Invocation { is_agreed: true, ..question.call });
                if let Some(sequel) = question.sequel {
                    self.go_on_once_saved(*sequel);
                }
            }
            "s" if question.offers_saving() => {
                self.execute("save");
                self.go_on_once_saved(question);
            }
            answer => {
                self.outbox.info("Nothing was done.");
                // A whole command is a change of mind, but one letter is more likely a slip.
                if answer.len() > 1 && answer != "no" {
                    self.enter(line);
                }
            }
        }
    }

    /// Carries out the command that was answered with "save first". If `save` has a question of
    /// its own, the command waits for that; if the text is still unsaved, it is dropped.
    fn go_on_once_saved(&mut self, question: Question) {
        if let Some(question_of_save) = self.command_line.question_mut() {
            question_of_save.sequel = Some(Box::new(question));
        } else if !self.document().has_unsaved_text() {
            self.carry_out(question.command, question.call);
        }
    }
}
