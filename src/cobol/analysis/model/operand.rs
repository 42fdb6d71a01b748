//! Operands, with every name, offset and type settled.

use super::constant::Constant;
use super::ids::{ItemId, ProgramId};
use crate::cobol::data::{Function, Shape};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{ChainLink, Operator};

/// Where an offset counts from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Base {
    /// The start of memory.
    #[default]
    Static,
    /// The address held in the four bytes at this address, which is 0 until a CALL sets it.
    Pointer(usize),
}

/// Some bytes of memory and what they mean: an item as a statement names it.
///
/// The address is `base` plus `offset`, plus what `subscripts` and `slice` come to in the run.
#[derive(Clone, Debug)]
pub struct Place {
    pub item: ItemId,
    pub span: Span,
    pub base: Base,
    /// With the literal subscripts and a literal reference modification counted in.
    pub offset: usize,
    /// The greatest size. `variable_table` and `slice` may make it smaller in the run.
    pub size: usize,
    pub shape: Shape,
    /// The subscripts that are known only in the run.
    pub subscripts: Vec<Subscript>,
    pub variable_table: Option<Box<VariableTable>>,
    /// A reference modification that is known only in the run.
    pub slice: Option<Box<Slice>>,
}

impl Place {
    pub fn has_fixed_size(&self) -> bool {
        self.variable_table.is_none() && self.slice.is_none()
    }

    /// The operands that say where it is and how long.
    pub fn address_operands(&self) -> impl Iterator<Item = &Operand> {
        let slice =
            self.slice.iter().flat_map(|slice| std::iter::once(&slice.start).chain(&slice.length));
        let count = self.variable_table.iter().map(|table| &table.count);
        self.subscripts.iter().map(|subscript| &subscript.value).chain(slice).chain(count)
    }
}

#[derive(Clone, Debug)]
pub struct Subscript {
    pub value: Operand,
    /// The size of one element.
    pub stride: usize,
    /// How many elements the table has room for.
    pub count: usize,
}

/// The OCCURS DEPENDING ON table that ends a group, and so sets its length.
#[derive(Clone, Debug)]
pub struct VariableTable {
    pub table: ItemId,
    pub count: Operand,
    pub stride: usize,
    pub most: usize,
}

/// A reference modification, `(start:length)`.
#[derive(Clone, Debug)]
pub struct Slice {
    pub start: Operand,
    pub length: Option<Operand>,
}

#[derive(Clone, Debug)]
pub enum Operand {
    Place(Box<Place>),
    Constant(Constant),
    Function(Box<FunctionCall>),
    Negation(Box<Operand>),
    /// Arithmetic, applied from left to right. Precedence is in the nesting.
    Chain(Box<Operand>, Vec<ChainLink<Operand>>),
}

impl Operand {
    pub fn integer(value: i64) -> Self {
        Self::Constant(Constant::integer(value))
    }

    pub fn text(text: impl Into<Vec<u8>>) -> Self {
        Self::Constant(Constant::Text(text.into()))
    }

    /// This operand, then `operator` and `right`.
    pub fn then(self, operator: Operator, right: Self) -> Self {
        let link = ChainLink { operator, operand: right };
        match self {
            Self::Chain(first, mut rest) => {
                rest.push(link);
                Self::Chain(first, rest)
            }
            first => Self::Chain(Box::new(first), vec![link]),
        }
    }

    pub fn place(&self) -> Option<&Place> {
        match self {
            Self::Place(place) => Some(place),
            Self::Constant(_) | Self::Function(_) | Self::Negation(_) | Self::Chain(..) => None,
        }
    }

    pub fn is_numeric(&self) -> bool {
        match self {
            Self::Place(place) => matches!(place.shape, Shape::Numeric(_)),
            Self::Constant(constant) => {
                matches!(constant, Constant::Number { .. } | Constant::Zero)
            }
            Self::Function(call) => call.is_numeric,
            Self::Negation(_) | Self::Chain(..) => true,
        }
    }

    /// How many characters it has as text, if that is known before the run.
    pub fn fixed_length(&self) -> Option<usize> {
        match self {
            Self::Place(place) if place.has_fixed_size() => {
                Some(place.shape.numeric().map_or(place.size, |numeric| numeric.digits as usize))
            }
            Self::Constant(constant) if !constant.is_figurative() => {
                Some(constant.characters().len())
            }
            Self::Place(_)
            | Self::Constant(_)
            | Self::Function(_)
            | Self::Negation(_)
            | Self::Chain(..) => None,
        }
    }

    /// Whether it may have another value each time that it is worked out.
    pub fn is_random(&self) -> bool {
        match self {
            Self::Place(_) | Self::Constant(_) => false,
            Self::Function(call) => {
                let is_random =
                    |argument: &Argument| matches!(argument, Argument::One(one) if one.is_random());
                call.function.name() == "RANDOM" || call.arguments.iter().any(is_random)
            }
            Self::Negation(operand) => operand.is_random(),
            Self::Chain(first, rest) => {
                first.is_random() || rest.iter().any(|link| link.operand.is_random())
            }
        }
    }

    /// Adds every place that it reads, subscripts included. `None` if it calls a function.
    pub fn collect_places<'a>(&'a self, found: &mut Vec<&'a Place>) -> Option<()> {
        match self {
            Self::Constant(_) => Some(()),
            Self::Place(place) => {
                found.push(place);
                place.address_operands().try_for_each(|locator| locator.collect_places(found))
            }
            Self::Negation(inner) => inner.collect_places(found),
            Self::Chain(first, rest) => {
                first.collect_places(found)?;
                rest.iter().try_for_each(|link| link.operand.collect_places(found))
            }
            Self::Function(_) => None,
        }
    }

    /// The value of a whole-number literal.
    pub fn as_integer(&self) -> Option<i64> {
        match self {
            Self::Constant(constant) => constant.as_integer(),
            Self::Place(_) | Self::Function(_) | Self::Negation(_) | Self::Chain(..) => None,
        }
    }
}

impl From<Place> for Operand {
    fn from(place: Place) -> Self {
        Self::Place(Box::new(place))
    }
}

#[derive(Clone, Debug)]
pub struct FunctionCall {
    pub function: Function,
    pub arguments: Vec<Argument>,
    pub slice: Option<Slice>,
    pub is_numeric: bool,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Argument {
    One(Operand),
    /// `T(ALL)`: the first element, and each dimension to run through, outermost first.
    Table(Box<Place>, Vec<VariableTable>),
}

impl Argument {
    pub fn is_numeric(&self) -> bool {
        match self {
            Self::One(operand) => operand.is_numeric(),
            Self::Table(first, _) => first.shape.numeric().is_some(),
        }
    }
}

/// A call of a user-defined function, to be made before its result is used.
#[derive(Debug)]
pub struct UserCall {
    pub function: ProgramId,
    pub arguments: Vec<Operand>,
    pub result: Place,
}
