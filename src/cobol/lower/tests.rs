//! What the tests of lowering share: the code as short lines of text, so that a test can state what
//! a statement becomes.

use super::{Computation, Label, LoweredCode, Operation};
use crate::cobol::analysis::tests::Sample;
use crate::cobol::analysis::{Condition, Constant, Model, Operand, Place};
use crate::cobol::syntax::ast::{Operator, Relation};

/// A line for each instruction of the statements. A jump names the index of the line that it goes
/// to. The instructions that every program has, and the ends of paragraphs, are left out.
#[track_caller]
pub fn listing(sample: Sample) -> Vec<String> {
    let checked = sample.accepted();
    let instructions = &checked.code.instructions;
    // A program starts with a jump over its declaratives, and both parts end in a `Leave`.
    let shown: Vec<usize> = (1..instructions.len())
        .filter(|&address| {
            !matches!(instructions[address].operation, Operation::EndOfRange | Operation::Leave)
        })
        .collect();
    let lister = Lister { model: &checked.model, code: &checked.code, shown: &shown };
    shown.iter().map(|&address| lister.operation(&instructions[address].operation)).collect()
}

struct Lister<'a> {
    model: &'a Model,
    code: &'a LoweredCode,
    /// The address of each line.
    shown: &'a [usize],
}

impl Lister<'_> {
    fn line(&self, label: Label) -> usize {
        self.shown.partition_point(|&address| address < self.code.address(label))
    }

    fn operation(&self, operation: &Operation) -> String {
        match operation {
            Operation::Jump(label) => format!("go {}", self.line(*label)),
            Operation::JumpIf(condition, label) => {
                format!("if {} go {}", self.condition(condition), self.line(*label))
            }
            Operation::JumpByNumber(number, labels) => {
                let lines: Vec<_> = labels.iter().map(|&label| self.line(label)).collect();
                format!("go {lines:?} by {}", self.operand(number))
            }
            Operation::Perform(routine) => {
                format!("perform {}..{}", self.line(routine.start), self.line(routine.end))
            }
            Operation::Move(source, targets) => {
                format!("{} := {}", join(targets, " ", |it| self.place(it)), self.operand(source))
            }
            Operation::Compute(computations, size_error) => {
                let otherwise = size_error.map(|label| format!(" else go {}", self.line(label)));
                join(computations, "; ", |it| self.computation(it)) + &otherwise.unwrap_or_default()
            }
            Operation::Display(display) => {
                format!("display {}", join(&display.operands, " ", |it| self.operand(it)))
            }
            Operation::File(file) => {
                format!("{} {}", variant(&file.action), self.model.file_name(file.file))
            }
            other => variant(other),
        }
    }

    fn computation(&self, computation: &Computation) -> String {
        let targets = join(&computation.targets, " ", |target| self.place(&target.place));
        let operator = computation.update.map_or(":", symbol);
        format!("{targets} {operator}= {}", self.operand(&computation.value))
    }

    fn condition(&self, condition: &Condition) -> String {
        match condition {
            Condition::Numbers(left, relation, right) | Condition::Texts(left, relation, right) => {
                let relation = match relation {
                    Relation::Equal => "=",
                    Relation::NotEqual => "<>",
                    Relation::Less => "<",
                    Relation::LessOrEqual => "<=",
                    Relation::Greater => ">",
                    Relation::GreaterOrEqual => ">=",
                };
                format!("{} {relation} {}", self.operand(left), self.operand(right))
            }
            Condition::Not(inner) => format!("not {}", self.condition(inner)),
            Condition::All(parts) => format!("({})", join(parts, " and ", |it| self.condition(it))),
            Condition::Any(parts) => format!("({})", join(parts, " or ", |it| self.condition(it))),
            other => variant(other),
        }
    }

    fn operand(&self, operand: &Operand) -> String {
        match operand {
            Operand::Place(place) => self.place(place),
            Operand::Constant(Constant::Number { written, .. }) => written.to_string(),
            Operand::Constant(text) => format!("'{}'", String::from_utf8_lossy(&text.characters())),
            Operand::Chain(first, rest) => rest.iter().fold(self.operand(first), |left, link| {
                format!("({left} {} {})", symbol(link.operator), self.operand(&link.operand))
            }),
            other => variant(other),
        }
    }

    /// Items with no name are `t1`, `t2` and so on, in the order in which they were made.
    fn place(&self, place: &Place) -> String {
        if self.model[place.item].declaration.is_some() {
            return self.model.item_name(place.item).to_owned();
        }
        let so_far = &self.model.items[..=place.item.index()];
        format!("t{}", so_far.iter().filter(|item| item.declaration.is_none()).count())
    }
}

fn symbol(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "+",
        Operator::Subtract => "-",
        Operator::Multiply => "*",
        Operator::Divide => "/",
        Operator::Power => "**",
    }
}

/// The name of a value's variant.
fn variant(value: &impl std::fmt::Debug) -> String {
    format!("{value:?}").chars().take_while(char::is_ascii_alphabetic).collect()
}

fn join<T>(parts: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    parts.iter().map(show).collect::<Vec<_>>().join(separator)
}
