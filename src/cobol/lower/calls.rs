//! CALL, CANCEL, user-defined functions, and the ends of a program.

use super::{Call, CallArgument, Callee, Label, Lowerer, Operation};
use crate::cobol::analysis::{Constant, Operand, ScreenField, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{self, Erasure, Expression, Passing};

impl Lowerer<'_> {
    pub(super) fn call(&mut self, call: &ast::Call) -> Option<()> {
        self.with_handlers(&call.exception, |this, on_missing| {
            this.call_operation(call, on_missing)
        })
    }

    fn call_operation(&mut self, call: &ast::Call, on_missing: Option<Label>) -> Option<Operation> {
        let program = self.analyzer.operand(&call.program);
        let arguments = self.lower_all(&call.arguments, |this, argument| {
            let value = this.analyzer.operand(&argument.value)?;
            Some(CallArgument { passing: argument.passing, value })
        });
        let returning =
            self.optional(&call.returning, |this, returning| this.analyzer.target(returning));
        let program = program?;
        let arguments = arguments?;
        let callee = match &program {
            Operand::Constant(Constant::Text(name)) => {
                let name = String::from_utf8_lossy(name);
                match self.analyzer.model.callee(self.analyzer.program, name.trim()) {
                    Some(callee) => Callee::Known(callee),
                    None if name.eq_ignore_ascii_case("SYSTEM") => {
                        return self.system_command(&arguments);
                    }
                    // `check` looks for it in the library, once the files at hand are lowered.
                    None => Callee::Named(program),
                }
            }
            _ => Callee::Named(program),
        };
        Some(Operation::Call(Box::new(Call {
            callee,
            arguments,
            returning: returning?,
            on_missing,
        })))
    }

    /// `CALL "SYSTEM"`. No host command is ever run. Programs mostly make this call to clear the
    /// screen, so `cls` and `clear` do that, as a literal or as the VALUE of an item, and any other
    /// command is an error.
    fn system_command(&mut self, arguments: &[CallArgument]) -> Option<Operation> {
        let command = match arguments {
            [CallArgument { value: Operand::Constant(command), .. }] => Some(command),
            [CallArgument { value: Operand::Place(place), .. }] => {
                self.analyzer.model[place.item].value.as_ref()
            }
            _ => None,
        };
        let clears = |command: &Constant| {
            matches!(command.characters().to_ascii_lowercase().trim_ascii(), b"cls" | b"clear")
        };
        if command.is_some_and(clears) {
            return Some(Operation::DisplayScreen(vec![ScreenField {
                erase: vec![Erasure::Screen],
                ..ScreenField::default()
            }]));
        }
        let message = "`CALL \"SYSTEM\"` is not supported, because a program here cannot start a host command";
        let help = "Only `cls` and `clear` are taken, and they clear the screen.";
        self.analyzer.report(Diagnostic::error(codes::HOST_COMMAND, self.span, message).help(help))
    }

    pub(super) fn cancel(&mut self, programs: &[Expression]) -> Option<()> {
        for program in self.lower_all(programs, |this, program| this.analyzer.operand(program))? {
            self.emit(Operation::Cancel(program));
        }
        Some(())
    }

    /// Calls the user-defined functions whose results the next instruction uses.
    pub(super) fn emit_user_calls(&mut self) {
        for call in std::mem::take(&mut self.analyzer.user_calls) {
            let by_reference = |value| CallArgument { passing: Passing::Reference, value };
            let arguments = call.arguments.into_iter().map(by_reference).collect();
            let call = Call {
                callee: Callee::Known(call.function),
                arguments,
                returning: Some(call.result),
                on_missing: None,
            };
            self.emit(Operation::Call(Box::new(call)));
        }
    }

    /// STOP RUN or GOBACK, with any value for RETURN-CODE.
    pub(super) fn end_with(
        &mut self,
        status: Option<&Expression>,
        ending: Operation,
    ) -> Option<()> {
        if let Some(status) = status {
            let status = self.analyzer.number(status)?;
            let return_code = self.analyzer.model[self.analyzer.program].return_code.clone()?;
            self.emit_move(status, return_code);
        }
        self.emit_last(ending)
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    #[test]
    fn the_status_of_stop_run_goes_to_return_code() {
        assert_eq!(
            listing(data("").doing("stop run returning 4.")),
            ["RETURN-CODE := 4", "StopRun"]
        );
    }

    #[test]
    fn the_system_is_called_only_to_clear_the_screen() {
        assert_eq!(
            listing(data("01 c pic x(9) value 'CLS'.").doing("call 'SYSTEM' using c.")),
            ["DisplayScreen"]
        );
        data("").doing("call 'SYSTEM' using 'dir'.").refused(codes::HOST_COMMAND, "call");
    }
}
