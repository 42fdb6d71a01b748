//! The statements that choose, repeat, jump and call.

use std::mem::replace;

use super::push;
use super::statement::HandlerKind;

use crate::cobol::source::TokenKind;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    AlterPhrase, Branch, Call, CallArgument, Case, ConditionKind, Evaluate, If, Loop, Passing,
    Perform, PerformBody, Repetition, Search, Selector, Statement, StatementKind, StatementList,
    TestTime, Varying, WhenPhrase,
};
use crate::cobol::syntax::open_statement::StatementPart;
use crate::cobol::syntax::parser::{ParseResult, Parser};

impl Parser<'_> {
    pub fn if_statement(&mut self) -> ParseResult<StatementKind> {
        let outer = replace(&mut self.deepest, self.depth);
        let chain = self.else_if_chain();
        self.deepest = self.deepest.max(outer);
        Ok(StatementKind::If(Box::new(chain?)))
    }

    /// An IF, and each IF that follows an ELSE. They are read in a loop, so that a long chain does
    /// not count as deep nesting.
    fn else_if_chain(&mut self) -> ParseResult<If> {
        let mut branches = Vec::new();
        let mut otherwise = StatementList::new();
        loop {
            let keyword = self.previous().span;
            let condition = self.condition()?;
            self.eat("THEN");
            push(
                &mut branches,
                Branch { keyword, condition, body: self.block(StatementPart::Then)? },
            );
            if !self.eat_any(&["ELSE", "OTHERWISE"]) {
                break;
            }
            if !self.eat("IF") {
                otherwise = self.block(StatementPart::Else)?;
                break;
            }
        }
        // Each END-IF ends the innermost IF. Statements after it are in the ELSE around that one.
        for level in (1..branches.len()).rev() {
            self.point_open_statement_at(branches[level].keyword);
            let Some(end_if) = self.terminator() else { continue };
            let mut rest = self.block(StatementPart::Else)?;
            if !rest.is_empty() {
                self.note_depth(self.deepest + 1)?;
                let span = branches[level].keyword.to(end_if);
                let inner = If { branches: branches.split_off(level), otherwise };
                otherwise = vec![Statement { kind: StatementKind::If(Box::new(inner)), span }];
                otherwise.append(&mut rest);
            }
        }
        self.point_open_statement_at(branches[0].keyword);
        self.terminator();
        Ok(If { branches, otherwise })
    }

    /// Makes messages about the open statement point at one IF of its chain.
    fn point_open_statement_at(&mut self, keyword: Span) {
        if let Some(scope) = self.open_statements.last_mut() {
            scope.span = keyword;
        }
    }

    pub fn evaluate(&mut self) -> ParseResult<StatementKind> {
        let subjects = self.selectors()?;
        let mut evaluate = Evaluate { subjects, cases: Vec::new(), other: StatementList::new() };
        if !self.at("WHEN") {
            return Err(self.expected_words(&["WHEN"]));
        }
        let at_choice = |parser: &Self| parser.at("WHEN") && !parser.at_other();
        while at_choice(self) {
            let choices = self.one_or_more(at_choice, Self::choice)?;
            // Choices that lead straight to WHEN OTHER share its statements, so add nothing.
            if self.at_other() {
                break;
            }
            evaluate.cases.push(Case { choices, body: self.block(StatementPart::Case)? });
        }
        if self.at_other() {
            self.skip(2);
            evaluate.other = self.block(StatementPart::Other)?;
        }
        self.terminator();
        Ok(StatementKind::Evaluate(Box::new(evaluate)))
    }

    fn at_other(&self) -> bool {
        self.at_phrase(&["WHEN", "OTHER"])
    }

    fn choice(&mut self) -> ParseResult<WhenPhrase> {
        let start = self.advance();
        let objects = self.selectors()?;
        let span = self.span_since(start);
        self.eat("THEN");
        Ok(WhenPhrase { span, objects })
    }

    fn selectors(&mut self) -> ParseResult<Vec<Selector>> {
        let mut selectors = vec![self.selector()?];
        while self.eat("ALSO") {
            selectors.push(self.selector()?);
        }
        Ok(selectors)
    }

    fn selector(&mut self) -> ParseResult<Selector> {
        if !self.is_declared(self.peek()) && self.eat("ANY") {
            return Ok(Selector::Any);
        }
        if let Some(truth) = self.eat_choice(&[("TRUE", true), ("FALSE", false)]) {
            return Ok(Selector::Truth(truth));
        }
        let condition = self.condition()?;
        let (is_negated, inner) = match &condition.kind {
            ConditionKind::Not(inner) => (true, &inner.kind),
            kind => (false, kind),
        };
        match inner {
            ConditionKind::Bare(first) if self.eat_through() => {
                Ok(Selector::Range { is_negated, first: first.clone(), last: self.expression()? })
            }
            _ => Ok(Selector::Condition(condition)),
        }
    }

    pub fn perform(&mut self) -> ParseResult<StatementKind> {
        let is_inline = !self.at_performed_name();
        let range = self.parse_if(|_| !is_inline, Self::procedure_range)?;
        let repetition = self.repetition()?;
        let body = match range {
            Some(range) => PerformBody::Procedures(range),
            None => PerformBody::Inline(self.loop_body(&repetition)?),
        };
        Ok(StatementKind::Perform(Box::new(Perform { body, repetition })))
    }

    fn loop_body(&mut self, repetition: &Repetition) -> ParseResult<StatementList> {
        if matches!(repetition, Repetition::Once) && !self.at_verb() && !self.at("END-PERFORM") {
            return Err(self.expected_name("the name of a paragraph"));
        }
        let body = self.block(StatementPart::Loop)?;
        if self.terminator().is_none() {
            self.report_missing_end_perform();
        }
        Ok(body)
    }

    /// Whether PERFORM names a procedure. In `PERFORM N TIMES` it does not.
    fn at_performed_name(&self) -> bool {
        let is_phrase = self.at_any(&["FOREVER", "TEST"]) || !self.at_unreserved_word();
        let is_name = self.is_procedure_name(self.peek()) || !is_phrase && !self.at_verb();
        is_name
            && !self.at_times()
            && !self.at_phrase(&["TEST", "AFTER"])
            && !self.at_phrase(&["TEST", "BEFORE"])
    }

    /// Whether an operand and TIMES come next.
    fn at_times(&self) -> bool {
        let mut length = 1 + usize::from(self.at("FUNCTION"));
        loop {
            match self.ahead(length).word() {
                "OF" | "IN" => length += 2,
                "(" => length += self.inside_bracket(length).count() + 2,
                word => return word == "TIMES",
            }
        }
    }

    fn repetition(&mut self) -> ParseResult<Repetition> {
        if self.eat("FOREVER") || self.eat_phrase(&["UNTIL", "EXIT"]) {
            return Ok(Repetition::Forever);
        }
        if self.at_times() && self.at_operand()
            || self.peek().kind == TokenKind::Number && !self.at_new_statement()
        {
            let count = self.operand()?;
            self.expect("TIMES")?;
            return Ok(Repetition::Times(count));
        }
        let test = self.test_time()?;
        let mut loops = Vec::new();
        if self.eat("VARYING") {
            loops.push(self.varying_loop()?);
            while self.eat("AFTER") {
                loops.push(self.varying_loop()?);
            }
        } else if self.eat("UNTIL") {
            loops.push(Loop { varying: None, until: self.condition()? });
        } else if test.is_some() {
            return Err(self.expected_words(&["UNTIL", "VARYING"]));
        } else {
            return Ok(Repetition::Once);
        }
        let test = test.or(self.test_time()?).unwrap_or(TestTime::Before);
        Ok(Repetition::Until { test, loops })
    }

    fn test_time(&mut self) -> ParseResult<Option<TestTime>> {
        let times = [("BEFORE", TestTime::Before), ("AFTER", TestTime::After)];
        let is_next =
            |parser: &mut Self| !parser.at_new_paragraph() && parser.eat_after("WITH", "TEST");
        self.parse_if(is_next, |parser| parser.expect_choice(&times))
    }

    fn varying_loop(&mut self) -> ParseResult<Loop> {
        let counter = self.reference()?;
        self.expect("FROM")?;
        let from = self.expression()?;
        let by = self.parse_after("BY", Self::expression)?;
        self.expect("UNTIL")?;
        Ok(Loop { varying: Some(Varying { counter, from, by }), until: self.condition()? })
    }

    pub fn search(&mut self) -> ParseResult<StatementKind> {
        let is_binary = self.eat("ALL");
        let table = self.qualified_name()?;
        let varying = self.parse_after("VARYING", Self::reference)?;
        let has_end = |parser: &mut Self| parser.eat_after("AT", "END");
        let at_end =
            self.parse_if(has_end, |parser| parser.block(StatementPart::Case))?.unwrap_or_default();
        let branches = self.one_or_more(
            |parser| parser.at("WHEN") && !parser.at_other(),
            |parser| {
                let keyword = parser.span();
                parser.expect("WHEN")?;
                let condition = parser.condition()?;
                Ok(Branch { keyword, condition, body: parser.block(StatementPart::Case)? })
            },
        )?;
        self.terminator();
        Ok(StatementKind::Search(Box::new(Search { table, is_binary, varying, at_end, branches })))
    }

    pub fn go_to(&mut self) -> ParseResult<StatementKind> {
        self.eat("TO");
        let mut targets = Vec::new();
        if !self.at_period() && !self.at_verb() || self.is_procedure_name(self.peek()) {
            let at_target = |parser: &Self| {
                parser.is_procedure_name(parser.peek())
                    && !parser.at_new_paragraph()
                    && !parser.at_verb()
            };
            targets = self.one_or_more(at_target, Self::procedure_name)?;
        }
        let depending_on = self.parse_if(Self::eat_depending_on, Self::operand)?;
        if targets.len() > 1 && depending_on.is_none() {
            return Err(self.expected_words(&["DEPENDING ON"]));
        }
        Ok(StatementKind::GoTo { targets, depending_on })
    }

    pub fn alter(&mut self) -> ParseResult<StatementKind> {
        let at_pair =
            |parser: &Self| parser.is_procedure_name(parser.peek()) && !parser.at_new_paragraph();
        let pairs = self.one_or_more(at_pair, |parser| {
            let paragraph = parser.procedure_name()?;
            parser.expect("TO")?;
            parser.eat_phrase(&["PROCEED", "TO"]);
            Ok(AlterPhrase { paragraph, target: parser.procedure_name()? })
        });
        pairs.map(StatementKind::Alter)
    }

    pub fn call(&mut self) -> ParseResult<StatementKind> {
        if self.ahead(1).kind == TokenKind::Text {
            self.eat("STATIC");
        }
        let program = self.operand()?;
        let mut arguments = Vec::new();
        let mut passing = Passing::Reference;
        let mut continues = self.eat("USING");
        while continues {
            passing = self.passing().unwrap_or(passing);
            if self.at("OMITTED") && !self.is_declared(self.peek()) {
                return Err(self.unsupported("an `OMITTED` argument"));
            }
            arguments.push(CallArgument { passing, value: self.operand()? });
            continues = self.at_operand()
                || self.at_any(&["BY", "REFERENCE", "CONTENT", "VALUE", "OMITTED", "ADDRESS"]);
        }
        let returning = self.parse_if(Self::eat_returning, |parser| {
            parser.eat("INTO");
            parser.reference()
        })?;
        // ON OVERFLOW is the older name for ON EXCEPTION.
        let overflow = self.handlers(HandlerKind::Overflow)?;
        let mut exception = self.last_handlers(HandlerKind::Exception)?;
        exception.on = exception.on.or(overflow.on);
        exception.not_on = exception.not_on.or(overflow.not_on);
        Ok(StatementKind::Call(Box::new(Call { program, arguments, returning, exception })))
    }
}
