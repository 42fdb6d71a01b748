//! The statements that work on text: STRING, UNSTRING and INSPECT, and the older EXAMINE and
//! TRANSFORM.

use super::statement::HandlerKind;
use crate::cobol::syntax::ast::{
    Bounds, Converting, Delimiter, Examine, Expression, Inspect, InspectPattern, PatternKind,
    Receiver, Reference, ReplacingPhrase, StatementKind, StringExtent, StringSources,
    StringStatement, TallyingPhrase, Unstring,
};
use crate::cobol::syntax::parser::{ParseResult, Parser};

const CHARACTERS: (&str, PatternKind) = ("CHARACTERS", PatternKind::Characters);
const ALL: (&str, PatternKind) = ("ALL", PatternKind::All);
const LEADING: (&str, PatternKind) = ("LEADING", PatternKind::Leading);
const TRAILING: (&str, PatternKind) = ("TRAILING", PatternKind::Trailing);
const FIRST: (&str, PatternKind) = ("FIRST", PatternKind::First);

const TALLYING_KINDS: [(&str, PatternKind); 4] = [CHARACTERS, ALL, LEADING, TRAILING];
const REPLACING_KINDS: [(&str, PatternKind); 5] = [CHARACTERS, ALL, LEADING, TRAILING, FIRST];
const EXAMINE_KINDS: [(&str, PatternKind); 4] = [ALL, LEADING, TRAILING, FIRST];

impl Parser<'_> {
    pub fn string(&mut self) -> ParseResult<StatementKind> {
        let parts = self.one_or_more(Self::at_operand, |parser| {
            Ok(StringSources { sources: parser.operands()?, extent: parser.extent()? })
        })?;
        self.expect("INTO")?;
        let into = self.reference()?;
        let pointer = self.pointer()?;
        let overflow = self.last_handlers(HandlerKind::Overflow)?;
        Ok(StatementKind::String(Box::new(StringStatement { parts, into, pointer, overflow })))
    }

    pub fn unstring(&mut self) -> ParseResult<StatementKind> {
        let source = self.operand()?;
        let mut delimiters = Vec::new();
        let mut continues = self.eat_delimited_by();
        while continues {
            delimiters.push(Delimiter { is_all: self.eat("ALL"), text: self.operand()? });
            continues = self.eat("OR");
        }
        self.expect("INTO")?;
        let receivers = self.one_or_more(Self::at_name, Self::receiver)?;
        let pointer = self.pointer()?;
        let tallying = self.item_in("TALLYING")?;
        let overflow = self.last_handlers(HandlerKind::Overflow)?;
        let unstring = Unstring { source, delimiters, receivers, pointer, tallying, overflow };
        Ok(StatementKind::Unstring(Box::new(unstring)))
    }

    pub fn inspect(&mut self) -> ParseResult<StatementKind> {
        let subject = self.operand()?;
        if !self.at_any(&["TALLYING", "REPLACING", "CONVERTING"]) {
            return Err(self.expected_words(&["TALLYING", "REPLACING", "CONVERTING"]));
        }
        let tallying = self.parse_after("TALLYING", Self::tallies)?.unwrap_or_default();
        let replacing = self.parse_after("REPLACING", Self::replacements)?.unwrap_or_default();
        let converting = self.parse_after("CONVERTING", Self::converting)?;
        Ok(StatementKind::Inspect(Box::new(Inspect { subject, tallying, replacing, converting })))
    }

    pub fn transform(&mut self) -> ParseResult<StatementKind> {
        let subject = self.operand()?;
        self.eat("CHARACTERS");
        self.expect("FROM")?;
        let converting = Some(self.converting()?);
        let inspect = Inspect { subject, tallying: Vec::new(), replacing: Vec::new(), converting };
        Ok(StatementKind::Inspect(Box::new(inspect)))
    }

    pub fn examine(&mut self) -> ParseResult<StatementKind> {
        let subject = self.reference()?;
        let is_tallying = self.expect_choice(&[("TALLYING", true), ("REPLACING", false)])?;
        let pattern = if self.eat_phrase(&["UNTIL", "FIRST"]) {
            let bounds = Bounds { before: Some(self.operand()?), after: None };
            InspectPattern { kind: PatternKind::Characters, text: None, bounds }
        } else {
            let kind = self.expect_choice(&EXAMINE_KINDS)?;
            InspectPattern { kind, text: Some(self.operand()?), bounds: Bounds::default() }
        };
        let replacement =
            self.parse_if(|parser| !is_tallying || parser.eat("REPLACING"), Self::by)?;
        Ok(StatementKind::Examine(Box::new(Examine { subject, is_tallying, pattern, replacement })))
    }

    fn eat_delimited_by(&mut self) -> bool {
        self.eat_phrase(&["DELIMITED", "BY"]) || self.eat("DELIMITED")
    }

    fn extent(&mut self) -> ParseResult<StringExtent> {
        if self.eat("FOR") {
            return self.operand().map(StringExtent::For);
        }
        if !self.eat_delimited_by() || self.eat("SIZE") {
            return Ok(StringExtent::Whole);
        }
        self.operand().map(StringExtent::DelimitedBy)
    }

    fn pointer(&mut self) -> ParseResult<Option<Reference>> {
        self.parse_if(
            |parser| parser.eat_after("WITH", "POINTER"),
            |parser| {
                parser.eat("IS");
                parser.reference()
            },
        )
    }

    fn receiver(&mut self) -> ParseResult<Receiver> {
        Ok(Receiver {
            into: self.reference()?,
            length: self.parse_after("FOR", Self::operand)?,
            delimiter: self.item_in("DELIMITER")?,
            count: self.item_in("COUNT")?,
        })
    }

    /// `COUNT IN item`, and its kin.
    fn item_in(&mut self, word: &str) -> ParseResult<Option<Reference>> {
        self.parse_after(word, |parser| {
            parser.eat("IN");
            parser.reference()
        })
    }

    fn at_pattern(&self) -> bool {
        self.at_operand() || REPLACING_KINDS.iter().any(|(word, _)| self.at(word))
    }

    fn tallies(&mut self) -> ParseResult<Vec<TallyingPhrase>> {
        let mut tallies = Vec::new();
        let mut counter = self.reference()?;
        self.expect("FOR")?;
        let mut kind = self.expect_choice(&TALLYING_KINDS)?;
        loop {
            let text = self.parse_if(|_| kind != PatternKind::Characters, Self::operand)?;
            let pattern = InspectPattern { kind, text, bounds: self.bounds()? };
            tallies.push(TallyingPhrase { counter: counter.clone(), pattern });
            if !self.at_pattern() {
                return Ok(tallies);
            }
            // Only the FOR after it tells the next counter from another pattern.
            let start = self.position;
            match self.reference() {
                Ok(next) if self.eat("FOR") => counter = next,
                _ => self.position = start,
            }
            let has_new_counter = self.position > start;
            kind = if has_new_counter {
                self.expect_choice(&TALLYING_KINDS)?
            } else {
                self.next_kind(kind, &TALLYING_KINDS)?
            };
        }
    }

    /// The kind of the next pattern, which may be left out if it is that of the last.
    fn next_kind(
        &mut self,
        last: PatternKind,

        kinds: &[(&str, PatternKind)],
    ) -> ParseResult<PatternKind> {
        if last == PatternKind::Characters {
            return self.expect_choice(kinds);
        }
        Ok(self.eat_choice(kinds).unwrap_or(last))
    }

    fn replacements(&mut self) -> ParseResult<Vec<ReplacingPhrase>> {
        let mut kind = PatternKind::Characters;
        self.one_or_more(Self::at_pattern, |parser| {
            kind = parser.next_kind(kind, &REPLACING_KINDS)?;
            let text = parser.parse_if(|_| kind != PatternKind::Characters, Self::operand)?;
            let by = parser.by()?;
            Ok(ReplacingPhrase {
                pattern: InspectPattern { kind, text, bounds: parser.bounds()? },
                by,
            })
        })
    }

    fn by(&mut self) -> ParseResult<Expression> {
        self.expect("BY")?;
        self.operand()
    }

    fn converting(&mut self) -> ParseResult<Converting> {
        let from = self.operand()?;
        self.expect("TO")?;
        Ok(Converting { from, to: self.operand()?, bounds: self.bounds()? })
    }

    fn bounds(&mut self) -> ParseResult<Bounds> {
        let mut bounds = Bounds::default();
        while let Some(is_before) = self.eat_choice(&[("BEFORE", true), ("AFTER", false)]) {
            self.eat("INITIAL");
            let bound = if is_before { &mut bounds.before } else { &mut bounds.after };
            *bound = Some(self.operand()?);
        }
        Ok(bounds)
    }
}
