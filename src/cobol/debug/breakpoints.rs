//! Breakpoints, which pause the run before a statement if their condition holds.

use rustc_hash::FxHashMap;

use super::error::DebugError;
use super::inspector::Inspector;
use crate::cobol::analysis::Condition;
use crate::cobol::machine::Machine;

#[derive(Default)]
pub struct Breakpoints {
    /// By the number of the statement's first instruction.
    conditions: FxHashMap<usize, Condition>,
}

impl Breakpoints {
    pub fn is_empty(&self) -> bool {
        self.conditions.is_empty()
    }

    /// Breaks at the first statement on or after `line` of the file so named, and gives its line.
    pub fn set(
        &mut self,
        machine: &mut Machine,
        file: &str,
        line: usize,
        condition: Option<&str>,
    ) -> Result<usize, DebugError> {
        let sources = &machine.checked.sources;
        let file = sources
            .find(file)
            .ok_or_else(|| DebugError(format!("`{file}` is not part of this run")))?;
        let instructions = machine.checked.code.instructions.iter().enumerate();
        let candidates = instructions.filter(|(_, each)| {
            each.starts_statement
                && each.span.file == file
                && sources.line_number(each.span) >= line
        });
        let Some(first) =
            candidates.clone().map(|(_, each)| each.span).min_by_key(|span| span.start)
        else {
            return Err(DebugError("there is no statement on or after that line".into()));
        };
        // A statement in a copybook has an instruction for each time that it is copied.
        let copies: Vec<usize> =
            candidates.filter(|(_, each)| each.span == first).map(|(number, _)| number).collect();
        for instruction in copies {
            let condition = match condition {
                Some(text) => Inspector::new(machine, instruction).resolve_condition(text)?,
                None => Condition::always(true),
            };
            self.conditions.insert(instruction, condition);
        }
        Ok(machine.checked.sources.line_number(first))
    }

    /// A condition that cannot be evaluated counts as true, so that the user can see why.
    pub fn is_hit(&self, machine: &mut Machine, instruction: usize) -> bool {
        self.conditions
            .get(&instruction)
            .is_some_and(|condition| machine.executor(instruction).holds(condition).unwrap_or(true))
    }
}
