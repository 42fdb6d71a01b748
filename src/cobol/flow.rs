//! Warnings that need the paths through the code: falling into a performed paragraph, and loops in
//! which nothing changes what they wait for. Whatever cannot be followed is given no warning.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::analysis::{Base, Condition, Model, Place, ProgramId, codes};
use super::diagnostic::Diagnostic;
use super::lower::{Code, FileAction, Operation, Routine};
use super::span::Span;

/// How many PERFORMs deep a path is followed.
const MAX_DEPTH: usize = 64;

/// How many instructions of one loop are looked at.
const MAX_LOOP: usize = 500;

/// Ranges may overlap, so each instruction is passed this often on average before paths are given up.
const MAX_VISITS: usize = 32;

pub fn review(model: &Model, code: &Code) -> Vec<Diagnostic> {
    let visits_left = code.instructions.len() * MAX_VISITS;
    let mut flow = Flow { model, code, returns: FxHashMap::default(), visits_left };
    let mut warnings: Vec<_> =
        (0..code.entries.len()).filter_map(|program| flow.fall(ProgramId::new(program))).collect();
    warnings.extend((0..code.instructions.len()).filter_map(|number| flow.idle_loop(number)));
    warnings
}

struct Flow<'a> {
    model: &'a Model,
    code: &'a Code,
    /// Whether each range that has been followed comes to its end.
    returns: FxHashMap<(usize, usize), bool>,
    visits_left: usize,
}

impl Flow<'_> {
    /// The first place where the main line of a program runs on into a paragraph that it performs.
    fn fall(&mut self, program: ProgramId) -> Option<Diagnostic> {
        let (code, start) = (self.code, self.code.address(self.code.entries[program.index()]));
        let mut reached: Vec<_> = self.reach(start, usize::MAX, 0).into_iter().collect();
        if self.visits_left == 0 {
            return None;
        }
        reached.sort_unstable();
        let mut performed = FxHashMap::default();
        for &number in &reached {
            match code.instructions[number].operation {
                Operation::Perform(routine) if self.comes_back(routine, 0) => {
                    performed.entry(code.address(routine.start)).or_insert(number);
                }
                Operation::JumpIfAltered(_) => return None,
                _ => {}
            }
        }
        let is_end = |&&number: &&usize| {
            matches!(code.instructions[number].operation, Operation::EndOfRange)
        };
        let (end, site) = reached
            .iter()
            .filter(is_end)
            .find_map(|end| Some((end, *performed.get(&(end + 1)).filter(|site| *site < end)?)))?;
        let entered = code.instructions[end + 1].paragraph?;
        let name = &self.model[self.model[entered]
            .declaration
            .or_else(|| self.model[self.model[entered].section?].declaration)?];
        let message =
            format!("the program runs on into `{}` after it has performed it", name.spelling);
        let warning = Diagnostic::warning(codes::FALLS_THROUGH, name.span, message)
            .help("A paragraph does not end the run by itself. Put `STOP RUN.` at the end of the paragraph before this one.");
        Some(warning.related(code.instructions[site].span, "performed here"))
    }

    /// The instructions that control can come to from `start` without passing `end`.
    fn reach(&mut self, start: usize, end: usize, depth: usize) -> FxHashSet<usize> {
        let (mut reached, mut waiting) = (FxHashSet::default(), vec![start]);
        while let Some(number) = waiting.pop().filter(|_| self.visits_left > 0) {
            self.visits_left -= 1;
            if !reached.insert(number) || number == end {
                continue;
            }
            match self.code.instructions[number].operation {
                Operation::Perform(routine) if !self.comes_back(routine, depth) => {}
                _ => waiting.extend(self.successors(number)),
            }
        }
        reached
    }

    fn comes_back(&mut self, routine: Routine, depth: usize) -> bool {
        let range = (self.code.address(routine.start), self.code.address(routine.end));
        if !self.returns.contains_key(&range) && depth < MAX_DEPTH {
            self.returns.insert(range, false);
            let returns = self.reach(range.0, range.1, depth + 1).contains(&range.1);
            self.returns.insert(range, returns);
        }
        self.returns.get(&range) == Some(&true)
    }

    fn successors(&self, number: usize) -> impl Iterator<Item = usize> + use<> {
        let operation = &self.code.instructions[number].operation;
        let labels = match operation {
            Operation::Jump(label) | Operation::JumpIf(_, label) => vec![*label],
            Operation::JumpByNumber(_, labels) => labels.clone(),
            Operation::File(file) => {
                file.on_exception.into_iter().chain(file.on_end_of_page).collect()
            }
            Operation::Call(call) => Vec::from_iter(call.on_missing),
            Operation::Compute(_, label)
            | Operation::DivideWithRemainder(_, label)
            | Operation::String(_, label)
            | Operation::Unstring(_, label)
            | Operation::Accept(_, label)
            | Operation::AcceptSystem(_, _, label)
            | Operation::AcceptScreen(_, label) => Vec::from_iter(*label),
            _ => Vec::new(),
        };
        let goes_on = match operation {
            Operation::JumpIf(condition, _) => condition.constant() != Some(true),
            // After these, running on is what the author has allowed for.
            Operation::JumpByNumber(..) | Operation::LeaveIfCalled => false,
            _ => !matches!(operation, Operation::Jump(_) | Operation::Leave | Operation::StopRun),
        };
        let targets: Vec<_> = labels.into_iter().map(|label| self.code.address(label)).collect();
        targets.into_iter().chain(goes_on.then_some(number + 1))
    }

    /// A loop that starts with the test at `number`, and in which nothing can change its outcome.
    fn idle_loop(&self, number: usize) -> Option<Diagnostic> {
        let (code, test) = (self.code, &self.code.instructions[number]);
        let Operation::JumpIf(condition, done) = &test.operation else { return None };
        let end = code.address(*done);
        if end <= number
            || !matches!(code.instructions[end - 1].operation, Operation::Jump(again) if code.address(again) == number)
        {
            return None;
        }
        let mut awaited = Vec::new();
        places_in(condition, &mut awaited)?;
        let (mut waiting, mut seen, mut budget) =
            (Vec::from_iter(Some(number + 1..end)), FxHashSet::default(), MAX_LOOP);
        while let Some(range) = waiting.pop() {
            for at in range.clone() {
                budget = budget.checked_sub(1)?;
                let operation = &code.instructions[at].operation;
                let stays = |next: usize| range.contains(&next) || next == at + 1 || next == number;
                let is_awaited = |written: &Range<usize>| {
                    awaited.iter().any(|place| {
                        self.storage(place)
                            .is_none_or(|read| read.start < written.end && written.start < read.end)
                    })
                };
                if !self.successors(at).all(stays) || self.writes(operation)?.iter().any(is_awaited)
                {
                    return None;
                }
                if let Operation::Perform(routine) = operation {
                    let range = Some(code.address(routine.start)..code.address(routine.end) + 1)
                        .filter(|range| !range.is_empty())?;
                    waiting.extend(seen.insert(range.clone()).then_some(range));
                }
            }
        }
        let first = awaited.first().filter(|place| place.span != Span::default())?;
        let message = format!(
            "nothing in this loop changes `{}`, so the loop never ends",
            self.model.item_name(first.item)
        );
        let help = "Something that the loop repeats must bring its condition about, such as a `READ`, an `ACCEPT` or an `ADD`.";
        Some(Diagnostic::warning(codes::ENDLESS_LOOP, first.span, message).help(help))
    }

    /// `None` for an operation that may end the loop in some other way.
    fn writes(&self, operation: &Operation) -> Option<Vec<Range<usize>>> {
        let places: Vec<&Place> = match operation {
            Operation::Continue
            | Operation::Jump(_)
            | Operation::JumpIf(..)
            | Operation::Perform(_)
            | Operation::EndOfRange
            | Operation::Display(_) => Vec::new(),
            Operation::Move(_, targets) => targets.iter().collect(),
            Operation::Compute(assignments, _) => assignments
                .iter()
                .flat_map(|each| &each.targets)
                .map(|target| &target.place)
                .collect(),
            Operation::Accept(target, _) => target.as_deref().into_iter().collect(),
            Operation::File(it) if matches!(it.action, FileAction::Write(..)) => {
                let file = &self.model[it.file];
                let is_plain =
                    file.status.is_none() && file.linage.is_none() && file.relative_key.is_none();
                return (is_plain && self.model[file.program].error_handlers.is_empty())
                    .then(Vec::new);
            }
            _ => return None,
        };
        places.into_iter().map(|place| self.storage(place)).collect()
    }

    /// The bytes of an item, or of the outermost table that it is in.
    fn storage(&self, place: &Place) -> Option<Range<usize>> {
        let whole = &self.model
            [self.model.tables_of(place.item).first().map_or(place.item, |&(table, _)| table)];
        (place.base == Base::Static).then(|| whole.offset..whole.offset + whole.extent())
    }
}

/// `None` if the condition depends on anything but items.
fn places_in<'c>(condition: &'c Condition, found: &mut Vec<&'c Place>) -> Option<()> {
    match condition {
        Condition::Numbers(left, _, right) | Condition::Texts(left, _, right) => {
            [left, right].into_iter().try_for_each(|operand| operand.gather_places(found))
        }
        Condition::Class(operand, _) => operand.gather_places(found),
        Condition::Not(inner) => places_in(inner, found),
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter().try_for_each(|part| places_in(part, found))
        }
        Condition::Switch(_) | Condition::Debugging => None,
    }
}
