//! Conditions: OR binds least, then AND, then NOT.
//!
//! An abbreviated relation, as in `A = 1 OR 2`, is kept as it is written. The `2` might as well be
//! a condition name, and only `analysis` can tell.

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::Token;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    Condition, ConditionKind, ConditionTest, Expression, Name, Relation,
};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser};

const RELATIONS: [&str; 10] =
    ["=", "<", ">", "<=", ">=", "<>", "EQUAL", "EQUALS", "GREATER", "LESS"];

const TESTS: [(&str, ConditionTest); 9] = [
    ("NUMERIC", ConditionTest::Numeric),
    ("ALPHABETIC", ConditionTest::Alphabetic),
    ("ALPHABETIC-LOWER", ConditionTest::AlphabeticLower),
    ("ALPHABETIC-UPPER", ConditionTest::AlphabeticUpper),
    ("POSITIVE", ConditionTest::Positive),
    ("NEGATIVE", ConditionTest::Negative),
    ("ZERO", ConditionTest::Zero),
    ("ZEROS", ConditionTest::Zero),
    ("ZEROES", ConditionTest::Zero),
];

impl Parser<'_> {
    pub fn condition(&mut self) -> ParseResult<Condition> {
        self.connected_conditions("OR", ConditionKind::Or, Self::conjunction)
    }

    /// A relational operator, with any IS and NOT before it.
    pub fn relation(&mut self) -> Option<Relation> {
        let is_not = self.is_not_length();
        if !self.ahead(is_not).is_any(&RELATIONS) {
            return None;
        }
        let is_negated = self.eat_is_not();
        let word = self.take_name().text;
        self.eat("THAN");
        let or_equal = matches!(word.as_str(), "GREATER" | "LESS" | ">" | "<")
            && (self.eat_phrase(&["OR", "EQUAL"]) || self.eat_after("OR", "="));
        self.eat("TO");
        let relation = match (word.as_str(), or_equal) {
            (">" | "GREATER", false) => Relation::Greater,
            (">" | "GREATER" | ">=", _) => Relation::GreaterOrEqual,
            ("<" | "LESS", false) => Relation::Less,
            ("<" | "LESS" | "<=", _) => Relation::LessOrEqual,
            ("<>", _) => Relation::NotEqual,
            _ => Relation::Equal,
        };
        Some(if is_negated { relation.negated() } else { relation })
    }

    fn conjunction(&mut self) -> ParseResult<Condition> {
        self.connected_conditions("AND", ConditionKind::And, Self::negation)
    }

    fn connected_conditions(
        &mut self,
        connective: &str,
        join: fn(Vec<Condition>) -> ConditionKind,
        part: fn(&mut Self) -> ParseResult<Condition>,
    ) -> ParseResult<Condition> {
        let start = self.span();
        let first = part(self)?;
        if !self.at(connective) {
            return Ok(first);
        }
        let mut parts = vec![first];
        while self.eat(connective) {
            parts.push(part(self)?);
        }
        Ok(self.condition_since(start, join(parts)))
    }

    fn negation(&mut self) -> ParseResult<Condition> {
        let start = self.span();
        // Before a relational operator, NOT is part of the operator.
        if self.at("NOT") && !self.ahead(1).is_any(&RELATIONS) {
            self.advance();
            let inner = self.nested(Self::negation)?;
            return Ok(self.condition_since(start, ConditionKind::Not(Box::new(inner))));
        }
        if self.at_bracketed_condition() {
            let inner = self.bracketed(Self::condition)?;
            return Ok(self.condition_since(start, inner.kind));
        }
        self.simple_condition()
    }

    fn simple_condition(&mut self) -> ParseResult<Condition> {
        let start = self.span();
        let has_subject = !self.at("IS")
            && !self.at("NOT")
            && !self.at_any(&RELATIONS)
            && (self.test_of(self.peek()).is_none() || self.at_literal());
        let subject = self.parse_if(|_| has_subject, Self::expression)?;
        if let Some(relation) = self.relation() {
            return self.comparison(start, subject, relation);
        }
        let is_not = self.is_not_length();
        let Some(test) = self.test_of(self.ahead(is_not)) else {
            return match subject {
                Some(bare) if !self.at_dangling_is_not() => {
                    Ok(self.condition_since(start, ConditionKind::Bare(bare)))
                }
                _ => Err(self.missing_comparison(is_not)),
            };
        };
        let is_negated = self.eat_is_not();
        self.advance();
        let test = self.condition_since(start, ConditionKind::Test { subject, test });
        Ok(if is_negated {
            self.condition_since(start, ConditionKind::Not(Box::new(test)))
        } else {
            test
        })
    }

    fn comparison(
        &mut self,
        start: Span,
        subject: Option<Expression>,
        relation: Relation,
    ) -> ParseResult<Condition> {
        if !self.at_bracketed_condition() {
            let object = self.expression()?;
            let kind = ConditionKind::Relation { subject, relation, object };
            return Ok(self.condition_since(start, kind));
        }
        // In `A = (1 OR 2)` the first object takes the subject, and the rest are abbreviations.
        let mut objects = self.bracketed(Self::condition)?;
        if !compare_first(&mut objects, subject, relation) {
            let message = "a value is needed here, but the brackets hold a condition";
            return Err(Diagnostic::error(codes::SYNTAX, objects.span, message).into());
        }
        Ok(self.condition_since(start, objects.kind))
    }

    /// How many of the words IS and NOT come next.
    fn is_not_length(&self) -> usize {
        let is = usize::from(self.at_any(&["IS", "ARE"]));
        is + usize::from(self.ahead(is).is("NOT"))
    }

    /// Takes those words, and tells whether NOT was one.
    fn eat_is_not(&mut self) -> bool {
        self.eat_any(&["IS", "ARE"]);
        self.eat("NOT")
    }

    /// Whether IS or NOT comes next, with no comparison or handler after it.
    fn at_dangling_is_not(&self) -> bool {
        self.at("IS") || (self.at("NOT") && !self.at_handler())
    }

    fn test_of(&self, token: &Token) -> Option<ConditionTest> {
        if self.classes.contains(&token.text) && token.is_word() {
            return Some(ConditionTest::Class(Name { text: token.text.clone(), span: token.span }));
        }
        let (_, test) = TESTS.iter().find(|(word, _)| token.is(word))?;
        Some(test.clone()).filter(|_| !self.is_declared(token))
    }

    /// Whether a bracket holds a condition, rather than arithmetic.
    fn at_bracketed_condition(&self) -> bool {
        let mut follows_operand = false;
        self.at("(")
            && self.inside_bracket(0).map(|inner| inner.token).any(|token| {
                let is_test = follows_operand && self.test_of(token).is_some();
                follows_operand = token.is_word() || token.is(")");
                is_test || token.is_any(&RELATIONS) || token.is_any(&["AND", "OR", "NOT", "IS"])
            })
    }

    fn condition_since(&self, start: Span, kind: ConditionKind) -> Condition {
        Condition { kind, span: self.span_since(start) }
    }
}

/// Makes a comparison of the bare value that starts a condition. False if something else does.
fn compare_first(first: &mut Condition, subject: Option<Expression>, relation: Relation) -> bool {
    match &mut first.kind {
        ConditionKind::And(parts) | ConditionKind::Or(parts) => {
            compare_first(&mut parts[0], subject, relation)
        }
        ConditionKind::Bare(object) => {
            first.kind = ConditionKind::Relation { subject, relation, object: object.clone() };
            true
        }
        _ => false,
    }
}
