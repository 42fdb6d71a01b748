//! Where control can go in the lowered code.
//!
//! A PERFORM counts as one step to the instruction after it, provided that some path through its
//! range comes to the end. Every condition that is not a constant is taken to go both ways. Jumps
//! that ALTER has set, and the USE procedures that a file error runs, are not followed.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::cobol::lower::{Label, LoweredCode, Operation, Routine};

/// How many PERFORMs deep a path is followed. A deeper one is taken never to return.
const MAX_DEPTH: usize = 64;

/// Performed ranges may overlap, so an instruction may be visited many times. To stay linear, the
/// search is given up after this many visits for each instruction of the code.
const MAX_VISITS: usize = 32;

/// The addresses that control can go to from the instruction at `address`.
pub fn successors(code: &LoweredCode, address: usize) -> impl Iterator<Item = usize> + use<> {
    let operation = &code.instructions[address].operation;
    let goes_on = match operation {
        Operation::JumpIf(condition, _) => condition.constant() != Some(true),
        // These two go on only if the number is out of range or the program was not called. The
        // author has allowed for that, so it is not a path to warn about.
        Operation::JumpByNumber(..) | Operation::LeaveIfCalled => false,
        other => !matches!(other, Operation::Jump(_) | Operation::Leave | Operation::StopRun),
    };
    let targets: Vec<_> = labels(operation).into_iter().map(|label| code.address(label)).collect();
    targets.into_iter().chain(goes_on.then_some(address + 1))
}

fn labels(operation: &Operation) -> Vec<Label> {
    match operation {
        Operation::Jump(label) | Operation::JumpIf(_, label) => vec![*label],
        Operation::JumpByNumber(_, labels) => labels.clone(),
        Operation::File(file) => file.on_exception.into_iter().chain(file.on_end_of_page).collect(),
        Operation::Call(call) => Vec::from_iter(call.on_missing),
        Operation::Compute(_, label)
        | Operation::DivideWithRemainder(_, label)
        | Operation::String(_, label)
        | Operation::Unstring(_, label)
        | Operation::Accept(_, label)
        | Operation::AcceptSystem(_, _, label)
        | Operation::AcceptScreen(_, label) => Vec::from_iter(*label),
        Operation::Continue
        | Operation::RunAhead(_)
        | Operation::JumpIfAltered(_)
        | Operation::Perform(_)
        | Operation::EndOfRange
        | Operation::Cancel(_)
        | Operation::Leave
        | Operation::LeaveIfCalled
        | Operation::StopRun
        | Operation::EnterDebugging
        | Operation::RefuseReport(_)
        | Operation::SetSwitch { .. }
        | Operation::Move(..)
        | Operation::Initialize(..)
        | Operation::Inspect(_)
        | Operation::SortTable(_)
        | Operation::Display(_)
        | Operation::DisplayScreen(_) => Vec::new(),
    }
}

/// Searches the paths through the code, and remembers which performed ranges return.
pub struct Reachability<'a> {
    code: &'a LoweredCode,
    /// By the addresses of a range's first and last instruction.
    returns: FxHashMap<std::ops::RangeInclusive<usize>, bool>,
    visits_left: usize,
}

impl<'a> Reachability<'a> {
    pub fn new(code: &'a LoweredCode) -> Self {
        let visits_left = code.instructions.len() * MAX_VISITS;
        Self { code, returns: FxHashMap::default(), visits_left }
    }

    /// The addresses that control comes to from `start` while no PERFORM is under way, in order.
    /// `None` if the search was given up.
    pub fn main_line(&mut self, start: Label) -> Option<Vec<usize>> {
        let mut reached = Vec::from_iter(self.search(self.code.address(start), None, 0));
        reached.sort_unstable();
        (self.visits_left > 0).then_some(reached)
    }

    /// Whether a PERFORM of this routine can come to its end.
    pub fn can_return(&mut self, routine: Routine) -> bool {
        self.can_return_at_depth(routine, 0)
    }

    fn can_return_at_depth(&mut self, routine: Routine, depth: usize) -> bool {
        let start = self.code.address(routine.start);
        let end = self.code.address(routine.end);
        if !self.returns.contains_key(&(start..=end)) && depth < MAX_DEPTH {
            // A range that performs itself finds this entry, so the search does not recur for ever.
            self.returns.insert(start..=end, false);
            let returns = self.search(start, Some(end), depth + 1).contains(&end);
            self.returns.insert(start..=end, returns);
        }
        self.returns.get(&(start..=end)) == Some(&true)
    }

    /// The addresses that control can come to from `start` without passing `end`.
    fn search(&mut self, start: usize, end: Option<usize>, depth: usize) -> FxHashSet<usize> {
        let mut reached = FxHashSet::default();
        let mut waiting = vec![start];
        while let Some(address) = waiting.pop().filter(|_| self.visits_left > 0) {
            self.visits_left -= 1;
            if !reached.insert(address) || Some(address) == end {
                continue;
            }
            if let Operation::Perform(routine) = self.code.instructions[address].operation
                && !self.can_return_at_depth(routine, depth)
            {
                continue;
            }
            waiting.extend(successors(self.code, address));
        }
        reached
    }
}
