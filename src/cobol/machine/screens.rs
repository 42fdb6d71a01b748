//! Positioned DISPLAY and ACCEPT: on the screen if there is one, and otherwise as plain lines.

use super::evaluate::Evaluation;
use super::execute::{Completion, Executor, Interruption, Outcome};
use crate::cobol::analysis::{Constant, Operand, Position, ScreenField};
use crate::cobol::data::{self, Shape};
use crate::cobol::host::Console;
use crate::cobol::screen::{Attribute, COLUMNS, Erasure, Field, FormState, ROWS, Screen, Style};

/// What drawing a field counts as, in fast steps.
const FIELD_EFFORT: usize = 500;

impl Executor<'_> {
    pub(super) fn display_screen(
        &mut self,
        fields: &[ScreenField],
        console: &mut dyn Console,
    ) -> Outcome {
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

    fn display_as_lines(&mut self, fields: &[ScreenField], console: &mut dyn Console) -> Outcome {
        let mut rows: Vec<(Option<i64>, Vec<u8>)> = Vec::new();
        let mut margin = 1;
        for field in fields.iter().filter(|field| !field.shown.is_empty()) {
            let (line, column) = (
                self.coordinate(field.line.as_ref(), 0)?,
                self.coordinate(field.column.as_ref(), 0)?,
            );
            let text = self.field_text(field)?;
            match rows.last_mut() {
                Some((row, shown)) if line.is_none() || line == *row => {
                    let start = column.map_or(0, |column| {
                        column.saturating_sub(margin).clamp(0, COLUMNS as i64) as usize
                    });
                    shown.resize(start.max(shown.len()), b' ');
                    shown.extend(text);
                }
                _ => {
                    margin = column.unwrap_or(1);
                    rows.push((line, text));
                }
            }
        }
        rows.iter().for_each(|(_, text)| self.show(&[text, &b"\n"[..]].concat(), console));
        Ok(())
    }

    /// Moves the cursor, erases and rings, and gives the style to go on in.
    fn go_to_field(&self, field: &ScreenField, screen: &mut Screen) -> Evaluation<Style> {
        self.exert(FIELD_EFFORT);
        let colour = |colour: &Option<Operand>| {
            colour.as_ref().map(|colour| self.integer(colour)).transpose()
        };
        let style =
            Style::new(colour(&field.foreground)?, colour(&field.background)?, &field.attributes);
        if field.erase.contains(&Erasure::Screen) {
            screen.erase(Erasure::Screen, style);
        }
        let (at_line, at_column) = screen.line_and_column();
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

    fn coordinate(&self, position: Option<&Position>, last: i64) -> Evaluation<Option<i64>> {
        let Some(position) = position else { return Ok(None) };
        Ok(Some(match position {
            Position::Absolute(number) => self.integer(number)?,
            Position::Relative(distance) => last.saturating_add(self.integer(distance)?),
            Position::HighDigits(at, split) => self.integer(at)? / split,
            Position::LowDigits(at, split) => self.integer(at)? % split,
        }))
    }

    fn field_text(&self, field: &ScreenField) -> Evaluation<Vec<u8>> {
        let mut text = Vec::new();
        match (&field.picture, self.field_contents(field)?) {
            (Some((shape, _)), Some(bytes)) => {
                data::display(shape, &bytes, self.dialect, self.program.symbols, &mut text)
            }
            (Some((_, size)), None) => text.resize(*size, b' '),
            (None, _) => {
                field.shown.iter().try_for_each(|operand| self.append_shown(operand, &mut text))?
            }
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

    fn field_size(&self, field: &ScreenField) -> Evaluation<Option<usize>> {
        let size = field.size.as_ref().map(|size| self.integer(size)).transpose()?;
        Ok(size.filter(|&size| size > 0).map(|size| (size as usize).min(ROWS * COLUMNS)))
    }

    /// What a field shows, as an item of its picture would hold it.
    fn field_contents(&self, field: &ScreenField) -> Evaluation<Option<Vec<u8>>> {
        Ok(match (&field.shown[..], &field.picture) {
            ([shown], Some((shape, size))) => {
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
        is_guarded: bool,
        console: &mut dyn Console,
    ) -> Outcome<Completion> {
        let (texts, status, completion) = match console.screen() {
            Some(screen) => {
                self.state.terminal.has_screen = true;
                let mut state = screen.poll();
                if state == FormState::Idle {
                    self.lay_out_form(fields, screen)?;
                    screen.start_form();
                    state = screen.poll();
                }
                let FormState::Finished(reply) = state else {
                    return Err(Interruption::NeedsInput);
                };
                (
                    reply.texts,
                    reply.status,
                    if reply.status == 0 { Completion::Normal } else { Completion::Exception },
                )
            }
            None => {
                let wanted = fields.iter().filter(|field| field.input.is_some()).count().max(1);
                let mut completion = Completion::Normal;
                while self.state.terminal.typed.len() < wanted {
                    let line = self.typed_line(is_guarded, console)?;
                    completion = if line.is_some() { completion } else { Completion::Exception };
                    self.state.terminal.typed.push(line.unwrap_or_default());
                }
                (std::mem::take(&mut self.state.terminal.typed), 0, completion)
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
        self.give_status(status)?;
        Ok(completion)
    }

    fn lay_out_form(&self, fields: &[ScreenField], screen: &mut Screen) -> Evaluation<()> {
        for field in fields {
            let style = self.go_to_field(field, screen)?;
            let Some(input) = &field.input else {
                screen.put(&self.field_text(field)?, style);
                continue;
            };
            let (shape, size) =
                field.picture.clone().unwrap_or((input.shape.clone(), self.locate(input)?.len()));
            let size = self
                .field_size(field)?
                .filter(|_| shape.digit_positions().is_none())
                .unwrap_or(size);
            let (contents, attributes) = (self.field_contents(field)?, field.attributes.clone());
            screen.add_field(Field {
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

    fn give_status(&mut self, status: u16) -> Outcome {
        self.state.terminal.status = status;
        let Some(place) = &self.program.crt_status else { return Ok(()) };
        match place.shape {
            Shape::Numeric(_) => self.store_integer(status.into(), place),
            _ => self.store_text(format!("{status:04}").as_bytes(), place),
        }
    }
}
