//! Positioned DISPLAY and ACCEPT: on the screen if there is one, and otherwise as plain lines.
//!
//! An ACCEPT is executed again each time that the run is resumed. The first time it lays out its
//! form, and it then waits until the screen has a reply.

use super::evaluate::EvalResult;
use super::execute::{ExceptionPhrase, ExecResult, Executor, Interruption, StatementCompletion};
use crate::cobol::analysis::{Constant, Operand, ScreenField, ScreenPosition};
use crate::cobol::data::{self, Shape, SizedShape};
use crate::cobol::host::Console;
use crate::cobol::screen::{
    Attribute, COLUMNS, CellStyle, Erasure, FormState, InputField, LineAndColumn, ROWS, Reply,
    Screen,
};

/// What drawing a field costs, in fast steps.
const FIELD_COST: usize = 500;

/// A line of positioned output, where there is no screen.
struct PlainLine {
    /// The line of the screen that it was meant for, if that was given.
    number: Option<i64>,
    text: Vec<u8>,
}

impl Executor<'_> {
    pub(super) fn display_screen(
        &mut self,
        fields: &[ScreenField],
        console: &mut dyn Console,
    ) -> ExecResult {
        let Some(screen) = console.screen() else { return self.display_as_lines(fields, console) };
        self.state.terminal.has_screen = true;
        for field in fields {
            let style = self.go_to_field(field, screen)?;
            let text = self.field_text(field)?;
            match &field.shown[..] {
                // As in Micro Focus COBOL, SPACES with no size clears from the cursor on.
                [Operand::Constant(Constant::Repeated(blank))]
                    if blank == b" " && field.size.is_none() && field.picture.is_none() =>
                {
                    screen.erase(Erasure::ToEndOfScreen, style);
                }
                _ => screen.put(&text, style),
            }
        }
        Ok(())
    }

    /// Fields for one line of the screen are joined into one line of output, and keep their
    /// distance from the first of them.
    fn display_as_lines(
        &mut self,
        fields: &[ScreenField],
        console: &mut dyn Console,
    ) -> ExecResult {
        let mut rows: Vec<PlainLine> = Vec::new();
        let mut margin = 1;
        for field in fields.iter().filter(|field| !field.shown.is_empty()) {
            let line = self.coordinate(field.line.as_ref(), 0)?;
            let column = self.coordinate(field.column.as_ref(), 0)?;
            let text = self.field_text(field)?;
            match rows.last_mut() {
                Some(PlainLine { number, text: shown }) if line.is_none() || line == *number => {
                    let start = column.map_or(0, |column| {
                        column.saturating_sub(margin).clamp(0, COLUMNS as i64) as usize
                    });
                    shown.resize(start.max(shown.len()), b' ');
                    shown.extend(text);
                }
                _ => {
                    margin = column.unwrap_or(1);
                    rows.push(PlainLine { number: line, text });
                }
            }
        }
        rows.iter().for_each(|row| self.show(&[&row.text, &b"\n"[..]].concat(), console));
        Ok(())
    }

    /// Moves the cursor, erases and rings the bell as the field asks, and gives the field's style.
    fn go_to_field(&self, field: &ScreenField, screen: &mut Screen) -> EvalResult<CellStyle> {
        self.charge_budget(FIELD_COST);
        let colour = |colour: &Option<Operand>| {
            colour.as_ref().map(|colour| self.integer(colour)).transpose()
        };
        let style = CellStyle::new(
            colour(&field.foreground)?,
            colour(&field.background)?,
            &field.attributes,
        );
        if field.erase.contains(&Erasure::Screen) {
            screen.erase(Erasure::Screen, style);
        }
        let LineAndColumn { line: at_line, column: at_column } = screen.line_and_column();
        // Line or column 0 means where the cursor is.
        let line = self.coordinate(field.line.as_ref(), at_line)?.filter(|&line| line != 0);
        let column =
            self.coordinate(field.column.as_ref(), at_column - 1)?.filter(|&column| column != 0);
        if line.is_some() || column.is_some() {
            screen.move_to(
                line.unwrap_or(at_line),
                column.unwrap_or(if field.column.is_none() { 1 } else { at_column }),
            );
        }
        field
            .erase
            .iter()
            .filter(|&&erasure| erasure != Erasure::Screen)
            .for_each(|&erasure| screen.erase(erasure, style));
        if field.attributes.contains(&Attribute::Bell) {
            screen.ring();
        }
        Ok(style)
    }

    /// A line or a column. PLUS and MINUS count from `last`.
    fn coordinate(&self, position: Option<&ScreenPosition>, last: i64) -> EvalResult<Option<i64>> {
        let Some(position) = position else { return Ok(None) };
        Ok(Some(match position {
            ScreenPosition::Absolute(number) => self.integer(number)?,
            ScreenPosition::Relative(distance) => last.saturating_add(self.integer(distance)?),
            ScreenPosition::HighDigits(at, split) => self.integer(at)? / split,
            ScreenPosition::LowDigits(at, split) => self.integer(at)? % split,
        }))
    }

    /// The text that a field shows.
    fn field_text(&self, field: &ScreenField) -> EvalResult<Vec<u8>> {
        let mut text = Vec::new();
        match (&field.picture, self.field_contents(field)?) {
            (Some(SizedShape { shape, .. }), Some(bytes)) => {
                data::display(shape, &bytes, self.dialect, self.program.symbols, &mut text)
            }
            (Some(picture), None) => text.resize(picture.size, b' '),
            (None, _) => field
                .shown
                .iter()
                .try_for_each(|operand| self.append_displayed(operand, &mut text))?,
        }
        match (self.field_size(field)?, &field.shown[..]) {
            (Some(size), [Operand::Constant(constant)]) if constant.is_figurative() => {
                text = text.iter().copied().cycle().take(size).collect()
            }
            (Some(size), _) => text.resize(size, b' '),
            (None, _) => {}
        }
        if field.attributes.contains(&Attribute::Secure) && field.input.is_some() {
            text.iter_mut().filter(|byte| **byte != b' ').for_each(|byte| *byte = b'*');
        }
        Ok(text)
    }

    /// The SIZE phrase, if there is one and it is above zero.
    fn field_size(&self, field: &ScreenField) -> EvalResult<Option<usize>> {
        let size = field.size.as_ref().map(|size| self.integer(size)).transpose()?;
        Ok(size.filter(|&size| size > 0).map(|size| (size as usize).min(ROWS * COLUMNS)))
    }

    /// What a field shows, as an item of its picture would hold it.
    fn field_contents(&self, field: &ScreenField) -> EvalResult<Option<Vec<u8>>> {
        Ok(match (&field.shown[..], &field.picture) {
            ([shown], Some(SizedShape { shape, size })) => {
                let mut bytes = vec![b' '; *size];
                self.source(shown)?.store(shape, &mut bytes, self.dialect);
                Some(bytes)
            }
            ([Operand::Place(place)], None) => Some(self.bytes(place)?.to_vec()),
            _ => None,
        })
    }

    pub(super) fn accept_screen(
        &mut self,
        fields: &[ScreenField],
        on_exception: ExceptionPhrase,
        console: &mut dyn Console,
    ) -> ExecResult<StatementCompletion> {
        let mut completion = StatementCompletion::Normal;
        let Reply { texts, status } = match console.screen() {
            Some(screen) => self.poll_form(fields, screen)?,
            None => {
                // A line for each field. Those typed so far are kept while the run waits for more.
                let wanted = fields.iter().filter(|field| field.input.is_some()).count().max(1);
                while self.state.terminal.typed.len() < wanted {
                    let line = self.typed_line(on_exception, console)?;
                    completion =
                        if line.is_some() { completion } else { StatementCompletion::Exception };
                    self.state.terminal.typed.push(line.unwrap_or_default());
                }
                Reply {
                    texts: std::mem::take(&mut self.state.terminal.typed),
                    status: Reply::NORMAL,
                }
            }
        };
        for (target, text) in fields.iter().filter_map(|field| field.input.as_ref()).zip(texts) {
            let range = self.locate(target)?;
            let typed = data::accept_whole(
                &text,
                &target.shape,
                self.core.write(range),
                self.dialect,
                self.program.symbols,
            );
            self.report_typed(typed, &text, target)?;
        }
        self.store_crt_status(status)?;
        Ok(if status == Reply::NORMAL { completion } else { StatementCompletion::Exception })
    }

    /// Starts the form unless it is under way, and gives its reply once it is finished.
    fn poll_form(&mut self, fields: &[ScreenField], screen: &mut Screen) -> ExecResult<Reply> {
        self.state.terminal.has_screen = true;
        let mut state = screen.poll();
        if state == FormState::Idle {
            self.lay_out_form(fields, screen)?;
            screen.start_form();
            // Keys that were typed ahead may have finished it already.
            state = screen.poll();
        }
        match state {
            FormState::Finished(reply) => Ok(reply),
            FormState::Idle | FormState::Waiting => Err(Interruption::NeedsInput),
        }
    }

    fn lay_out_form(&self, fields: &[ScreenField], screen: &mut Screen) -> EvalResult<()> {
        for field in fields {
            let style = self.go_to_field(field, screen)?;
            let Some(input) = &field.input else {
                screen.put(&self.field_text(field)?, style);
                continue;
            };
            let of_item =
                SizedShape { shape: input.shape.clone(), size: self.locate(input)?.len() };
            let SizedShape { shape, size } = field.picture.clone().unwrap_or(of_item);
            let size = self
                .field_size(field)?
                .filter(|_| shape.digit_positions().is_none())
                .unwrap_or(size);
            let contents = self.field_contents(field)?;
            let attributes = field.attributes.clone();
            screen.add_field(InputField {
                shape,
                size,
                contents,
                style,
                attributes,
                symbols: self.program.symbols,
            });
        }
        Ok(())
    }

    fn store_crt_status(&mut self, status: u16) -> ExecResult {
        self.state.terminal.status = status;
        let Some(place) = &self.program.crt_status else { return Ok(()) };
        match place.shape {
            Shape::Numeric(_) => self.store_integer(status.into(), place),
            _ => self.store_text(format!("{status:04}").as_bytes(), place),
        }
    }
}
