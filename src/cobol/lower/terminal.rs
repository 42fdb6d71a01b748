//! DISPLAY, ACCEPT, EXHIBIT and STOP with a literal.

use super::{Display, Label, Lowerer, Operation, Stream};
use crate::cobol::analysis::{Device, Operand, ScreenField};
use crate::cobol::syntax::ast::{self, AcceptSource, Attribute, Expression};

impl Lowerer<'_> {
    pub(super) fn display(&mut self, display: &ast::Display) -> Option<()> {
        let operands = || display.parts.iter().flat_map(|part| &part.operands);
        let is_positioned = display.parts.iter().any(|part| part.phrases.is_some())
            || operands().any(|operand| self.analyzer.is_screen(operand));
        if is_positioned {
            let fields = self.lower_all(&display.parts, Self::positioned_part)?.concat();
            return self.emit_last(Operation::DisplayScreen(fields));
        }
        let operands = self.lower_all(operands(), |this, operand| this.analyzer.operand(operand));
        let device = self.optional(&display.upon, |this, name| this.analyzer.device(name))?;
        let stream = match device {
            Some(Device::ErrorStream) => Stream::Error,
            Some(Device::Ordinary | Device::NoSpacing) | None => Stream::Output,
        };
        self.emit_last(Operation::Display(Display {
            operands: operands?,
            stream,
            ends_line: !display.no_advancing,
        }))
    }

    fn positioned_part(&mut self, part: &ast::DisplayPart) -> Option<Vec<ScreenField>> {
        let phrases = part.phrases.as_deref();
        let (screens, plain): (Vec<_>, Vec<_>) =
            part.operands.iter().partition(|operand| self.analyzer.is_screen(operand));
        let screens = self.lower_all(screens, |this, screen| match screen {
            Expression::Reference(screen) => this.analyzer.screen(screen, phrases),
            _ => None,
        })?;
        let mut fields = screens.concat();
        if fields.is_empty() || !plain.is_empty() {
            let shown = self.lower_all(plain, |this, operand| this.analyzer.operand(operand))?;
            let field = phrases.map_or(Some(ScreenField::default()), |phrases| {
                self.analyzer.screen_field(phrases)
            })?;
            fields.push(ScreenField { shown, ..field });
        }
        Some(fields)
    }

    /// Shows each item as `name = value`, and each literal as it is.
    pub(super) fn exhibit(&mut self, exhibited: &[Expression]) -> Option<()> {
        let mut operands = Vec::new();
        for (expression, operand) in exhibited
            .iter()
            .zip(self.lower_all(exhibited, |this, each| this.analyzer.operand(each))?)
        {
            if !operands.is_empty() {
                operands.push(Operand::text(" "));
            }
            if operand.place().is_some() {
                operands.push(Operand::text(format!(
                    "{} = ",
                    self.analyzer.spelling(expression.span())
                )));
            }
            operands.push(operand);
        }
        self.emit_last(Operation::Display(Display {
            operands,
            stream: Stream::Output,
            ends_line: true,
        }))
    }

    pub(super) fn stop_literal(&mut self, literal: &Expression) -> Option<()> {
        let operands = vec![self.analyzer.operand(literal)?];
        self.emit(Operation::Display(Display {
            operands,
            stream: Stream::Output,
            ends_line: true,
        }));
        self.emit_last(Operation::Accept(None, None))
    }

    pub(super) fn accept(&mut self, accept: &ast::Accept) -> Option<()> {
        self.with_handlers(&accept.exception, |this, exception| {
            this.accept_operation(accept, exception)
        })
    }

    fn accept_operation(
        &mut self,
        accept: &ast::Accept,
        exception: Option<Label>,
    ) -> Option<Operation> {
        let phrases = match &accept.source {
            AcceptSource::Positioned(phrases) => Some(&**phrases),
            AcceptSource::Terminal | AcceptSource::Device(_) | AcceptSource::System(_) => None,
        };
        if let Some(screen) =
            accept.target.as_ref().filter(|target| self.analyzer.names_screen(target))
        {
            return Some(Operation::AcceptScreen(
                self.analyzer.screen(screen, phrases)?,
                exception,
            ));
        }
        let target = self.optional(&accept.target, |this, target| this.analyzer.target(target))?;
        match &accept.source {
            AcceptSource::Terminal => Some(Operation::Accept(target.map(Box::new), exception)),
            AcceptSource::Device(name) => {
                self.analyzer.device(name)?;
                Some(Operation::Accept(target.map(Box::new), exception))
            }
            AcceptSource::System(value) => Some(target.map_or(Operation::Continue, |target| {
                Operation::AcceptSystem(*value, Box::new(target), exception)
            })),
            AcceptSource::Positioned(phrases) => {
                let field = self.analyzer.screen_field(phrases)?;
                let shown = target.iter().filter(|_| field.attributes.contains(&Attribute::Update));
                let shown = shown.cloned().map(Operand::from).collect();
                Some(Operation::AcceptScreen(
                    vec![ScreenField { shown, input: target, ..field }],
                    exception,
                ))
            }
        }
    }
}
