//! Names, operands and arithmetic.
//!
//! A sign binds tightest, then `**`, then `*` and `/`, then `+` and `-`. Operators of one
//! precedence are applied from the left, `**` included, as the standard says.

use super::push;
use crate::cobol::source::{Spacing, Token, TokenKind};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    ChainLink, Expression, FunctionCall, Literal, LiteralValue, Name, Operator, QualifiedName,
    Reference, Slice, TrimSide,
};
use crate::cobol::syntax::parser::{ParseResult, Parser};

/// What a sign means that has a blank before it and none after. `T(I -1)` is `T(I - 1)` if T has
/// one dimension, and otherwise has the two subscripts I and -1.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LooseSign {
    Operator,
    StartsNextItem,
}

pub struct BracketedToken<'a> {
    pub token: &'a Token,
    /// How many inner brackets are open after it.
    pub depth: usize,
}

impl Parser<'_> {
    pub fn qualified_name(&mut self) -> ParseResult<QualifiedName> {
        let name = self.name("the name of a data item")?;
        self.qualify(name)
    }

    pub fn qualify(&mut self, name: Name) -> ParseResult<QualifiedName> {
        let mut qualifiers = Vec::new();
        while self.eat_any(&["OF", "IN"]) {
            qualifiers.push(self.name("the name of a group or a file")?);
        }
        Ok(QualifiedName { name, qualifiers })
    }

    pub fn qualified_names(&mut self) -> ParseResult<Vec<QualifiedName>> {
        self.one_or_more(Self::at_name, Self::qualified_name)
    }

    pub fn reference(&mut self) -> ParseResult<Reference> {
        self.refuse_unsupported_operand()?;
        let mut name = self.qualified_name()?;
        let dimensions = self.declared_names.get(&name.name.text).copied();
        self.unknown_names += usize::from(dimensions.is_none());
        let mut subscripts = Vec::new();
        while self.at_attached_bracket() && !self.at_slice() && !self.at_later_position(dimensions)
        {
            let sign =
                if dimensions == Some(1) { LooseSign::Operator } else { LooseSign::StartsNextItem };
            subscripts.append(&mut self.bracketed(|parser| parser.arguments(&name.name, sign))?);
            // Qualifiers may follow the subscripts too, as in `A(1) OF B`.
            name.qualifiers.append(&mut self.qualify(Name::default())?.qualifiers);
        }
        let slice = self.slice()?;
        Ok(Reference { span: self.span_since(name.name.span), name, subscripts, slice })
    }

    pub fn references(&mut self) -> ParseResult<Vec<Reference>> {
        self.one_or_more(Self::at_name, Self::reference)
    }

    /// Whether a list of operands goes on.
    pub fn at_operand(&self) -> bool {
        (self.at_literal() && !self.at_new_statement())
            || self.at_name()
            || self.at("FUNCTION")
            || self.at_phrase(&["LENGTH", "OF"])
            || self.at_phrase(&["LENGTH", "("])
    }

    /// A literal, a data item or a function.
    pub fn operand(&mut self) -> ParseResult<Expression> {
        if self.at_literal() {
            return self.literal().map(Expression::Literal);
        }
        if self.at("FUNCTION") {
            return self.function_call();
        }
        if self.at_phrase(&["LENGTH", "OF"]) && !self.is_declared(self.peek()) {
            return self.length_of();
        }
        self.eat("ALL");
        if !self.at_unreserved_word() {
            return Err(self.expected_name("a value or the name of a data item"));
        }
        Ok(Expression::Reference(Box::new(self.reference()?)))
    }

    pub fn operands(&mut self) -> ParseResult<Vec<Expression>> {
        self.one_or_more(Self::at_operand, Self::operand)
    }

    pub fn expression(&mut self) -> ParseResult<Expression> {
        self.sum(LooseSign::Operator)
    }

    /// Reads `rule` between brackets.
    pub fn bracketed<T>(
        &mut self,
        rule: impl FnOnce(&mut Self) -> ParseResult<T>,
    ) -> ParseResult<T> {
        let open = self.advance();
        let inside = self.nested(rule)?;
        if self.eat(")") { Ok(inside) } else { Err(self.unclosed_bracket(open)) }
    }

    /// The tokens after the bracket that is `distance` ahead, up to its partner or a period.
    pub fn inside_bracket(&self, distance: usize) -> impl Iterator<Item = BracketedToken<'_>> {
        let rest = self.tokens.get(self.position + distance + 1..).unwrap_or_default();
        rest.iter().scan(0_usize, |depth, token| {
            match token.kind {
                TokenKind::Period | TokenKind::End => return None,
                TokenKind::Symbol if token.text == "(" => *depth += 1,
                TokenKind::Symbol if token.text == ")" => *depth = depth.checked_sub(1)?,
                _ => {}
            }
            Some(BracketedToken { token, depth: *depth })
        })
    }

    fn length_of(&mut self) -> ParseResult<Expression> {
        let start = self.span();
        self.skip(2);
        if !self.at_literal() && !self.at("FUNCTION") {
            return Ok(Expression::LengthOf(Box::new(self.reference()?)));
        }
        let name = Name { text: "LENGTH".into(), span: start };
        let arguments = vec![self.nested(Self::operand)?];
        let call = FunctionCall { name, arguments, slice: None, span: self.span_since(start) };
        Ok(Expression::Function(Box::new(call)))
    }

    fn function_call(&mut self) -> ParseResult<Expression> {
        let start = self.advance();
        if !self.peek().is_word() {
            return Err(self.expected("the name of a function"));
        }
        let name = self.take_name();
        let mut arguments = Vec::new();
        if !self.eat_phrase(&["(", ")"]) && self.at_attached_bracket() && !self.at_slice() {
            arguments =
                self.bracketed(|parser| parser.arguments(&name, LooseSign::StartsNextItem))?;
        }
        let slice = self.slice()?;
        let call = FunctionCall { name, arguments, slice, span: self.span_since(start) };
        Ok(Expression::Function(Box::new(call)))
    }

    /// Whether a bracket belongs to the name before it.
    fn at_attached_bracket(&self) -> bool {
        self.at("(") && self.peek().spacing != Spacing::Separator
    }

    /// Whether the bracket that is next holds a reference modification, `(start:length)`.
    fn at_slice(&self) -> bool {
        self.inside_bracket(0).any(|inner| inner.depth == 0 && inner.token.is(":"))
    }

    /// Whether this is the second position in Microsoft's `DISPLAY (1 1) A (2 1) B`.
    fn at_later_position(&self, dimensions: Option<usize>) -> bool {
        self.has_microsoft_positions
            && (dimensions == Some(0) || self.previous().is(")"))
            && self.open_statements.last().is_some_and(|scope| scope.verb == "DISPLAY")
    }

    fn slice(&mut self) -> ParseResult<Option<Box<Slice>>> {
        if !self.at("(") || !self.at_slice() {
            return Ok(None);
        }
        self.bracketed(|parser| {
            let start = parser.expression()?;
            parser.expect(":")?;
            let length = parser.parse_if(|parser| !parser.at(")"), Self::expression)?;
            Ok(Some(Box::new(Slice { start, length })))
        })
    }

    /// The subscripts or the arguments of `owner`.
    fn arguments(&mut self, owner: &Name, sign: LooseSign) -> ParseResult<Vec<Expression>> {
        let continues = |parser: &Self| {
            parser.at_operand() || parser.at_any(&["(", "+", "-", "ALL", "LEADING", "TRAILING"])
        };
        self.one_or_more(continues, |parser| {
            let span = parser.span();
            if parser.at("ALL") && parser.ahead(1).kind != TokenKind::Text {
                return Ok(Expression::All(parser.advance()));
            }
            // Outside TRIM, an item called LEADING or TRAILING is that item.
            if owner.text != "TRIM" && parser.is_declared(parser.peek()) {
                return parser.sum(sign);
            }
            let sides = [("LEADING", TrimSide::Leading), ("TRAILING", TrimSide::Trailing)];
            match parser.eat_choice(&sides) {
                Some(side) => Ok(Expression::TrimSide(side, span)),
                None => parser.sum(sign),
            }
        })
    }

    fn sum(&mut self, sign: LooseSign) -> ParseResult<Expression> {
        let first = self.product()?;
        let mut rest = Vec::new();
        while let Some(operator) = self.adding_operator(sign) {
            push(&mut rest, ChainLink { operator, operand: self.product()? });
        }
        Ok(chain(first, rest))
    }

    fn adding_operator(&mut self, sign: LooseSign) -> Option<Operator> {
        let token = self.peek();
        let is_signed_number =
            token.kind == TokenKind::Number && token.text.starts_with(['+', '-']);
        let is_loose = !token.touches_previous()
            && (is_signed_number || (token.is("-") && self.ahead(1).touches_previous()));
        if is_loose && (sign == LooseSign::StartsNextItem || token.spacing == Spacing::Separator) {
            return None;
        }
        // The lexer has made one token of the `-1` in `A -1`, so that is added.
        if is_signed_number {
            // Adding `-2 ** 2` is not subtracting `2 ** 2`, so before a power the sign is refused.
            return Some(Operator::Add).filter(|_| !self.ahead(1).is_any(&["**", "^"]));
        }
        self.eat_choice(&[("+", Operator::Add), ("-", Operator::Subtract)])
    }

    fn product(&mut self) -> ParseResult<Expression> {
        self.operations(&[("*", Operator::Multiply), ("/", Operator::Divide)], Self::power)
    }

    fn power(&mut self) -> ParseResult<Expression> {
        self.operations(&[("**", Operator::Power), ("^", Operator::Power)], Self::factor)
    }

    fn operations(
        &mut self,
        operators: &[(&str, Operator)],
        operand: fn(&mut Self) -> ParseResult<Expression>,
    ) -> ParseResult<Expression> {
        let first = operand(self)?;
        let mut rest = Vec::new();
        while let Some(operator) = self.eat_choice(operators) {
            push(&mut rest, ChainLink { operator, operand: operand(self)? });
        }
        Ok(chain(first, rest))
    }

    fn factor(&mut self) -> ParseResult<Expression> {
        self.eat("+");
        if self.eat("-") {
            Ok(Expression::Negation(Box::new(self.nested(Self::factor)?)))
        } else if self.at("(") {
            self.bracketed(Self::expression)
        } else {
            self.operand()
        }
    }
}

/// `first` alone if nothing is applied to it.
pub fn chain(first: Expression, rest: Vec<ChainLink<Expression>>) -> Expression {
    if rest.is_empty() { first } else { Expression::Chain(Box::new(first), rest) }
}

pub fn number(digits: &str, span: Span) -> Expression {
    Expression::Literal(Literal { value: LiteralValue::Number(digits.into()), span })
}
