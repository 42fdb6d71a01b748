//! DISPLAY and ACCEPT, a line at a time.

use super::codes;
use super::evaluate::Evaluation;
use super::execute::{Completion, Executor, Interruption, Outcome};
use crate::cobol::analysis::{Constant, Operand, Place, ScreenField};
use crate::cobol::data::calendar::Reading;
use crate::cobol::data::{self, Shape, Typed};
use crate::cobol::host::{Console, Input};
use crate::cobol::lower::{Display, Stream};
use crate::cobol::screen::{COLUMNS, ROWS};
use crate::cobol::syntax::ast::SystemValue;
use crate::text::{printable, printable_line};

/// How often a program with no ON EXCEPTION may ask for input after it has ended.
const MOST_UNANSWERED: usize = 100;

#[derive(Default)]
pub struct Terminal {
    /// Once a program has positioned its output on a screen, plain output goes there too.
    pub has_screen: bool,
    /// The lines typed so far for the fields of a screen item, where there is no screen.
    pub typed: Vec<Vec<u8>>,
    /// The key that ended the last form.
    pub status: u16,
    /// Kept to spare an allocation for each DISPLAY.
    line: Vec<u8>,
    unanswered: usize,
    arguments: Vec<String>,
    arguments_taken: usize,
}

impl Terminal {
    pub fn new(arguments: Vec<String>) -> Self {
        Self { arguments, ..Self::default() }
    }
}

impl Executor<'_> {
    pub(super) fn display(&mut self, display: &Display, console: &mut dyn Console) -> Outcome {
        let mut line = std::mem::take(&mut self.state.terminal.line);
        line.clear();
        display.operands.iter().try_for_each(|operand| self.append_shown(operand, &mut line))?;
        line.extend(display.ends_line.then_some(b'\n'));
        match display.stream {
            Stream::Error if !self.state.terminal.has_screen => {
                console.write_error(&printable(&line))
            }
            _ => self.show(&line, console),
        }
        self.state.terminal.line = line;
        Ok(())
    }

    pub(super) fn append_shown(&self, operand: &Operand, line: &mut Vec<u8>) -> Evaluation<()> {
        let point = self.program.symbols.point();
        match operand {
            Operand::Place(place) => data::display(
                &place.shape,
                self.bytes(place)?,
                self.dialect,
                self.program.symbols,
                line,
            ),
            Operand::Constant(Constant::Number { written, .. }) => {
                line.extend(written.bytes().map(|byte| if byte == b'.' { point } else { byte }))
            }
            _ => line.extend_from_slice(&self.text(operand)?),
        }
        Ok(())
    }

    pub(super) fn show(&self, bytes: &[u8], console: &mut dyn Console) {
        let text = printable(bytes);
        self.exert(bytes.len());
        match self.state.terminal.has_screen.then(|| console.screen()).flatten() {
            Some(screen) => screen.print(&text),
            None => console.write(&text),
        }
    }

    /// `is_guarded` when the statement has an EXCEPTION phrase.
    pub(super) fn accept(
        &mut self,
        target: Option<&Place>,
        is_guarded: bool,
        console: &mut dyn Console,
    ) -> Outcome<Completion> {
        if self.state.terminal.has_screen {
            let completion = self.accept_screen(
                &[ScreenField { input: target.cloned(), ..ScreenField::default() }],
                is_guarded,
                console,
            )?;
            self.show(b"\n", console);
            return Ok(completion);
        }
        // The target is found first, so that a bad subscript does not cost the typed line.
        let range = target.map(|target| self.locate(target)).transpose()?;
        let line = self.typed_line(is_guarded, console)?;
        if let Some((target, range)) = target.zip(range) {
            let (bytes, symbols) = (self.core.write(range), self.program.symbols);
            let typed = match &line {
                Some(line) => data::accept(line, &target.shape, bytes, self.dialect, symbols),
                None => data::accept_whole(b"", &target.shape, bytes, self.dialect, symbols),
            };
            self.report_typed(typed, line.as_deref().unwrap_or_default(), target)?;
        }
        Ok(if line.is_some() { Completion::Normal } else { Completion::Exception })
    }

    /// `None` at the end of the input.
    pub(super) fn typed_line(
        &mut self,
        is_guarded: bool,
        console: &mut dyn Console,
    ) -> Outcome<Option<Vec<u8>>> {
        let unanswered = &mut self.state.terminal.unanswered;
        match console.read_line() {
            Input::Waiting => Err(Interruption::NeedsInput),
            Input::Line(line) => {
                *unanswered = 0;
                Ok(Some(line))
            }
            Input::Ended if is_guarded || *unanswered < MOST_UNANSWERED => {
                *unanswered += usize::from(!is_guarded);
                Ok(None)
            }
            Input::Ended => {
                let message = format!(
                    "the input has ended, but the program has asked for more {MOST_UNANSWERED} times"
                );
                let help = "Give it the answer that ends its loop, or add `ON EXCEPTION` to this `ACCEPT`.";
                Err(self.error(codes::END_OF_INPUT, message).help(help).into())
            }
        }
    }

    pub(super) fn report_typed(&self, typed: Typed, line: &[u8], target: &Place) -> Outcome {
        let fault = match typed {
            Typed::Fine => return Ok(()),
            Typed::NotANumber => "is not a number that suits",
            Typed::DoesNotFit => "does not fit",
        };
        let held = super::shown_value(&target.shape, self.bytes(target)?, self.dialect);
        self.notice(codes::TYPED_NUMBER, || {
            let (name, picture) = (self.name_of(target), &self.model[target.item].picture);
            let line: String = printable_line(line).trim_end().chars().take(40).collect();
            let help = match target.shape {
                Shape::Numeric(_) if self.dialect.has_raw_terminal() => format!("Its picture is `{picture}`: type a digit for each `9`, with zeros in front."),
                _ => format!("Its picture is `{picture}`. To check what is typed, accept it as text and use `FUNCTION TEST-NUMVAL`."),
            };
            (format!("\"{line}\" {fault} `{name}`, which now holds {held}"), help)
        });
        Ok(())
    }

    pub(super) fn accept_system(
        &mut self,
        value: SystemValue,
        target: &Place,
    ) -> Outcome<Completion> {
        let terminal = &mut self.state.terminal;
        let reading = |reading: Reading| reading.of(self.state.clock.now());
        let text = match value {
            SystemValue::Date => reading(Reading::Date),
            SystemValue::DateYyyymmdd => reading(Reading::DateYyyymmdd),
            SystemValue::Day => reading(Reading::Day),
            SystemValue::DayYyyyddd => reading(Reading::DayYyyyddd),
            SystemValue::DayOfWeek => reading(Reading::DayOfWeek),
            SystemValue::Time => reading(Reading::Time),
            SystemValue::TodaysDate => reading(Reading::TodaysDate),
            SystemValue::TodaysName => reading(Reading::TodaysName),
            SystemValue::Timer => reading(Reading::Timer),
            SystemValue::CommandLine => terminal.arguments.join(" "),
            SystemValue::ArgumentNumber => terminal.arguments.len().to_string(),
            SystemValue::ArgumentValue => {
                let Some(argument) = terminal.arguments.get(terminal.arguments_taken) else {
                    return Ok(Completion::Exception);
                };
                terminal.arguments_taken += 1;
                argument.clone()
            }
            SystemValue::EscapeKey => format!("{:04}", terminal.status),
            SystemValue::Lines => ROWS.to_string(),
            SystemValue::Columns => COLUMNS.to_string(),
            SystemValue::Environment => {
                return self.store_text(b" ", target).map(|()| Completion::Exception);
            }
        };
        self.store_text(text.as_bytes(), target)?;
        Ok(Completion::Normal)
    }
}
