//! COBOL that is typed into the debugger: names, conditions and whole statements.

use super::{Pace, Pause, Refusal, Run, Stage, Stop};
use crate::cobol::analysis::{Access, Analyzer, Place, ProgramId};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::Console;
use crate::cobol::lower::{self, Instruction};
use crate::cobol::machine::Halt;
use crate::cobol::span::Sources;
use crate::cobol::syntax::{self, ast::Reference};

/// Typed statements that are running, and what to go back to.
#[derive(Clone, Copy)]
pub(super) struct Excursion {
    home: usize,
    event: u64,
    depth: usize,
    /// The numbers of their first instruction, and of the one after their last.
    code: (usize, usize),
}

type Parse<T> = fn(&mut Sources, &str) -> Result<T, Box<Diagnostic>>;

impl Run {
    /// Runs statements against the paused program. `Ok(Stop::Paused(_))` when they are done;
    /// after `NeedsInput` or `SliceUsed`, `resume` goes on with them and then pauses.
    pub fn execute(
        &mut self,
        statements: &str,
        console: &mut dyn Console,
    ) -> Result<Stop, Refusal> {
        if self.past.is_some() {
            return Err(Refusal(
                "the past cannot be changed. Go forward with `s` or `c` to where the run stopped"
                    .into(),
            ));
        } else if matches!(self.stage, Stage::Ended(_)) {
            return Err(Refusal("the run has ended".into()));
        }
        let Instruction { program, paragraph, .. } = *self.machine.instruction(self.next());
        let code = self.machine.extend(|checked, _| {
            let statements = syntax::parse_statements(&mut checked.sources, statements)?;
            let (first, mut diagnostics) = (checked.code.instructions.len(), Vec::new());
            let names =
                Analyzer::new(&mut checked.model, &checked.sources, &mut diagnostics, program);
            lower::fragment(names, &mut checked.code, paragraph, &statements);
            if let Some(error) = diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
                checked.code.instructions.truncate(first);
                checked.model[program].damaged_names.clear();
                return Err(Refusal::from(error));
            }
            Ok((first, checked.code.instructions.len()))
        })?;
        let home = std::mem::replace(&mut self.machine.next, code.0);
        self.typed = Some(Excursion {
            home,
            event: self.machine.core.history().end,
            depth: self.depth(),
            code,
        });
        Ok(self.resume(console, Pace::Step))
    }

    pub(super) fn go_on_with(&mut self, excursion: Excursion, console: &mut dyn Console) -> Stop {
        let is_typed = |number| (excursion.code.0..excursion.code.1).contains(&number);
        loop {
            match self.machine.step(console) {
                // A GO TO has led back into the program.
                Ok(()) if self.depth() <= excursion.depth && !is_typed(self.machine.next) => break,
                Err(Halt::EnterDebugging) if is_typed(self.machine.next - 1) => {
                    self.machine.next = excursion.home;
                    break;
                }
                Ok(()) | Err(Halt::EnterDebugging) => {}
                Err(Halt::Failed(failure)) => {
                    self.undo_typed();
                    return Stop::Failed(failure);
                }
                Err(halt @ Halt::Ended(_)) => {
                    (self.typed, self.machine.next) = (None, excursion.home);
                    return self.halted(halt, console);
                }
                Err(halt) => return self.halted(halt, console),
            }
        }
        self.typed = None;
        Stop::Paused(Pause::Stepped)
    }

    pub(super) fn undo_typed(&mut self) {
        if let Some(excursion) = self.typed.take() {
            self.machine.roll_back(excursion.event);
            self.machine.next = excursion.home;
        }
    }

    pub(super) fn typed_place(&mut self, text: &str) -> Result<Place, Refusal> {
        self.resolve_reference(text, |names, reference| names.place(reference, Access::Read))
    }

    /// A name is sought in the current program, and then in the others.
    pub(super) fn resolve_reference<T>(
        &mut self,
        text: &str,
        analyze: impl Fn(&mut Analyzer, &Reference) -> Option<T>,
    ) -> Result<T, Refusal> {
        let current = self.machine.instruction(self.next()).program;
        self.resolve(current, text, syntax::parse_reference, &analyze).or_else(|refusal| {
            let mut programs = (0..self.machine.checked.model.programs.len()).map(ProgramId::new);
            programs
                .find_map(|program| {
                    self.resolve(program, text, syntax::parse_reference, &analyze).ok()
                })
                .ok_or(refusal)
        })
    }

    pub(super) fn resolve<Tree, T>(
        &mut self,
        program: ProgramId,
        text: &str,
        parse: Parse<Tree>,
        analyze: impl Fn(&mut Analyzer, &Tree) -> Option<T>,
    ) -> Result<T, Refusal> {
        self.machine.extend(|checked, _| {
            let (tree, mut diagnostics) = (parse(&mut checked.sources, text)?, Vec::new());
            let mut names =
                Analyzer::new(&mut checked.model, &checked.sources, &mut diagnostics, program);
            let resolved = analyze(&mut names, &tree).filter(|_| names.user_calls.is_empty());
            checked.model[program].damaged_names.clear();
            resolved.ok_or_else(|| match diagnostics.first() {
                Some(error) => Refusal::from(error),
                None => Refusal("a function of your own can be called only with `e`".into()),
            })
        })
    }
}
