//! DISPLAY and ACCEPT, a line at a time.

use super::codes;
use super::evaluate::EvalResult;
use super::execute::{
    ExceptionPhrase, ExecResult, Executor, Interruption, NoticeText, StatementCompletion,
};
use super::values::format_value;
use crate::cobol::analysis::{Constant, Operand, Place, ScreenField};
use crate::cobol::data::calendar::ClockFormat;
use crate::cobol::data::{self, InputFit, Shape};
use crate::cobol::host::{Console, Input};
use crate::cobol::lower::{Display, Stream};
use crate::cobol::screen::{COLUMNS, ROWS};
use crate::cobol::syntax::ast::SystemValue;
use crate::text::{printable, printable_line};

/// How often a program with no ON EXCEPTION may ask for input after it has ended. One that loops
/// until it gets some answer would otherwise never end.
const MAX_UNANSWERED: usize = 100;

/// How much of a typed line a notice quotes.
const MAX_QUOTED_CHARACTERS: usize = 40;

impl Executor<'_> {
    pub(super) fn display(&mut self, display: &Display, console: &mut dyn Console) -> ExecResult {
        let mut line = std::mem::take(&mut self.state.terminal.line);
        line.clear();
        display
            .operands
            .iter()
            .try_for_each(|operand| self.append_displayed(operand, &mut line))?;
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

    /// Appends an operand as DISPLAY shows it. A numeric literal is shown as it was written.
    pub(super) fn append_displayed(&self, operand: &Operand, line: &mut Vec<u8>) -> EvalResult<()> {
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

    /// Sends plain output to the console, or to the screen once the program uses one.
    pub(super) fn show(&self, bytes: &[u8], console: &mut dyn Console) {
        let text = printable(bytes);
        self.charge_budget(bytes.len());
        match self.state.terminal.has_screen.then(|| console.screen()).flatten() {
            Some(screen) => screen.print(&text),
            None => console.write(&text),
        }
    }

    /// With no target it only waits for a line. At the end of the input, the target is cleared.
    pub(super) fn accept(
        &mut self,
        target: Option<&Place>,
        on_exception: ExceptionPhrase,
        console: &mut dyn Console,
    ) -> ExecResult<StatementCompletion> {
        if self.state.terminal.has_screen {
            let completion = self.accept_screen(
                &[ScreenField { input: target.cloned(), ..ScreenField::default() }],
                on_exception,
                console,
            )?;
            self.show(b"\n", console);
            return Ok(completion);
        }
        // The target is found first, so that a bad subscript does not cost the typed line.
        let range = target.map(|target| self.locate(target)).transpose()?;
        let line = self.typed_line(on_exception, console)?;
        if let Some((target, range)) = target.zip(range) {
            let bytes = self.core.write(range);
            let symbols = self.program.symbols;
            let typed = match &line {
                Some(line) => data::accept(line, &target.shape, bytes, self.dialect, symbols),
                None => data::accept_whole(b"", &target.shape, bytes, self.dialect, symbols),
            };
            self.report_typed(typed, line.as_deref().unwrap_or_default(), target)?;
        }
        Ok(if line.is_some() {
            StatementCompletion::Normal
        } else {
            StatementCompletion::Exception
        })
    }

    /// Reads a line from the console. `None` at the end of the input.
    pub(super) fn typed_line(
        &mut self,
        on_exception: ExceptionPhrase,
        console: &mut dyn Console,
    ) -> ExecResult<Option<Vec<u8>>> {
        let is_handled = on_exception == ExceptionPhrase::Present;
        let unanswered = &mut self.state.terminal.unanswered;
        match console.read_line() {
            Input::Waiting => Err(Interruption::NeedsInput),
            Input::Line(line) => {
                *unanswered = 0;
                Ok(Some(line))
            }
            Input::Ended if is_handled || *unanswered < MAX_UNANSWERED => {
                *unanswered += usize::from(!is_handled);
                Ok(None)
            }
            Input::Ended => {
                let message = format!(
                    "the input has ended, but the program has asked for more {MAX_UNANSWERED} times"
                );
                let help = "Give it the answer that ends its loop, or add `ON EXCEPTION` to this `ACCEPT`.";
                Err(self.error(codes::END_OF_INPUT, message).help(help).into())
            }
        }
    }

    /// Gives a notice if the typed line did not suit its target.
    pub(super) fn report_typed(&self, typed: InputFit, line: &[u8], target: &Place) -> ExecResult {
        let fault = match typed {
            InputFit::Fine => return Ok(()),
            InputFit::NotANumber => "is not a number that suits",
            InputFit::DoesNotFit => "does not fit",
        };
        let held = format_value(&target.shape, self.bytes(target)?, self.dialect);
        self.notice(codes::TYPED_NUMBER, || {
            let name = self.name_of(target);
            let picture = &self.model[target.item].picture;
            let line: String =
                printable_line(line).trim_end().chars().take(MAX_QUOTED_CHARACTERS).collect();
            let is_raw =
                matches!(target.shape, Shape::Numeric(_)) && self.dialect.has_raw_terminal();
            let advice = if is_raw {
                ": type a digit for each `9`, with zeros in front and no point."
            } else {
                ". To check what is typed, accept it as text and use `FUNCTION TEST-NUMVAL`."
            };
            NoticeText {
                message: format!("\"{line}\" {fault} `{name}`, which now holds {held}"),
                help: format!("Its picture is `{picture}`{advice}"),
            }
        });
        Ok(())
    }

    /// ACCEPT FROM. The exception is for a value that there is none of.
    pub(super) fn accept_system(
        &mut self,
        value: SystemValue,
        target: &Place,
    ) -> ExecResult<StatementCompletion> {
        let terminal = &mut self.state.terminal;
        let now = |format: ClockFormat| format.of(self.state.clock.now());
        let text = match value {
            SystemValue::Date => now(ClockFormat::Date),
            SystemValue::DateYyyymmdd => now(ClockFormat::DateYyyymmdd),
            SystemValue::Day => now(ClockFormat::Day),
            SystemValue::DayYyyyddd => now(ClockFormat::DayYyyyddd),
            SystemValue::DayOfWeek => now(ClockFormat::DayOfWeek),
            SystemValue::Time => now(ClockFormat::Time),
            SystemValue::TodaysDate => now(ClockFormat::TodaysDate),
            SystemValue::TodaysName => now(ClockFormat::TodaysName),
            SystemValue::Timer => now(ClockFormat::Timer),
            SystemValue::CommandLine => terminal.arguments.join(" "),
            SystemValue::ArgumentNumber => terminal.arguments.len().to_string(),
            SystemValue::ArgumentValue => {
                let Some(argument) = terminal.arguments.get(terminal.arguments_taken) else {
                    return Ok(StatementCompletion::Exception);
                };
                terminal.arguments_taken += 1;
                argument.clone()
            }
            SystemValue::EscapeKey => format!("{:04}", terminal.status),
            SystemValue::Lines => ROWS.to_string(),
            SystemValue::Columns => COLUMNS.to_string(),
            // The host's variables are hidden from programs, so each is treated as not set.
            SystemValue::Environment => {
                return self.store_text(b" ", target).map(|()| StatementCompletion::Exception);
            }
        };
        self.store_text(text.as_bytes(), target)?;
        Ok(StatementCompletion::Normal)
    }
}
