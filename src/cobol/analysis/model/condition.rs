//! Conditions, with their abbreviations and condition names written out.

use super::operand::Operand;
use crate::cobol::data::Class;
use crate::cobol::syntax::ast::Relation;

#[derive(Clone, Debug)]
pub enum Condition {
    Numbers(Operand, Relation, Operand),
    /// Compared by the program's collating sequence, with the shorter padded with blanks.
    Texts(Operand, Relation, Operand),
    Class(Operand, Class),
    Switch(u8),
    /// Whether USE FOR DEBUGGING sections are to run.
    Debugging,
    Not(Box<Condition>),
    /// True when empty.
    All(Vec<Condition>),
    /// False when empty.
    Any(Vec<Condition>),
}

impl Condition {
    pub fn always(truth: bool) -> Self {
        if truth { Self::All(Vec::new()) } else { Self::Any(Vec::new()) }
    }

    /// Compares as numbers if both are, and otherwise as text.
    pub fn between(left: Operand, relation: Relation, right: Operand) -> Self {
        let compare =
            if left.is_numeric() && right.is_numeric() { Self::Numbers } else { Self::Texts };
        compare(left, relation, right)
    }

    /// The conjunction of the parts, or the only part itself.
    pub fn all(parts: Vec<Self>) -> Self {
        <[Self; 1]>::try_from(parts).map_or_else(Self::All, |[only]| only)
    }

    /// The disjunction of the parts, or the only part itself.
    pub fn any(parts: Vec<Self>) -> Self {
        <[Self; 1]>::try_from(parts).map_or_else(Self::Any, |[only]| only)
    }

    /// Its truth, if it is `always` one thing.
    pub fn constant(&self) -> Option<bool> {
        match self {
            Self::All(parts) if parts.is_empty() => Some(true),
            Self::Any(parts) if parts.is_empty() => Some(false),
            _ => None,
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Not(inner) => *inner,
            Self::Numbers(left, relation, right) => Self::Numbers(left, relation.negated(), right),
            Self::Texts(left, relation, right) => Self::Texts(left, relation.negated(), right),
            other => Self::Not(Box::new(other)),
        }
    }
}
