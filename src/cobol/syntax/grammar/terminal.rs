//! DISPLAY, ACCEPT and EXHIBIT.

use super::statement::HandlerKind;
use crate::cobol::source::{Spacing, Token, TokenKind};
use crate::cobol::syntax::ast::{
    Accept, AcceptSource, Coordinate, Display, DisplayPart, Expression, ScreenPhrases,
    StatementKind, SystemValue,
};
use crate::cobol::syntax::parser::{ParseResult, Parser};

/// Longer phrases come before those that they start with.
const SYSTEM_VALUES: [(&[&str], SystemValue); 17] = [
    (&["DATE", "YYYYMMDD"], SystemValue::DateYyyymmdd),
    (&["DATE"], SystemValue::Date),
    (&["DAY", "YYYYDDD"], SystemValue::DayYyyyddd),
    (&["DAY"], SystemValue::Day),
    (&["DAY-OF-WEEK"], SystemValue::DayOfWeek),
    (&["TIME"], SystemValue::Time),
    (&["TODAYS-DATE"], SystemValue::TodaysDate),
    (&["TODAYS-NAME"], SystemValue::TodaysName),
    (&["TIMER"], SystemValue::Timer),
    (&["COMMAND-LINE"], SystemValue::CommandLine),
    (&["ARGUMENT-NUMBER"], SystemValue::ArgumentNumber),
    (&["ARGUMENT-VALUE"], SystemValue::ArgumentValue),
    (&["ESCAPE", "KEY"], SystemValue::EscapeKey),
    (&["LINES"], SystemValue::Lines),
    (&["COLUMNS"], SystemValue::Columns),
    (&["ENVIRONMENT-VALUE"], SystemValue::Environment),
    (&["USER", "NAME"], SystemValue::Environment),
];

/// The words of phrases that are not keywords elsewhere, and so look like operands.
const UNRESERVED_PHRASES: [&str; 8] =
    ["BLINKING", "BOLD", "CONVERT", "HIGH", "LOW", "NO-BEEP", "TAB", "UNDERLINED"];

/// A word that may stand before a phrase of a positioned statement.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LeadingWord {
    At,
    With,
}

impl Parser<'_> {
    pub fn display(&mut self) -> ParseResult<StatementKind> {
        let mut display = Display::default();
        loop {
            let part = self.display_part(&mut display)?;
            display.parts.push(part);
            let is_over = display.upon.is_some() || display.no_advancing;
            if is_over || !(self.at_operand() || self.at_position()) {
                break;
            }
        }
        self.terminator();
        Ok(StatementKind::Display(Box::new(display)))
    }

    pub fn accept(&mut self) -> ParseResult<StatementKind> {
        let mut phrases = self.parse_if(|parser| parser.at_position(), Self::position)?;
        let is_omitted = !self.is_declared(self.peek()) && self.eat("OMITTED");
        let target = self.parse_if(|_| !is_omitted, Self::reference)?;
        let source = self.parse_after("FROM", Self::accept_source)?;
        while self.phrase(&mut phrases)? {}
        self.eat_phrase(&["NO", "ADVANCING"]);
        let source = match (source, phrases) {
            (Some(source @ AcceptSource::System(_)), _) | (Some(source), None) => source,
            (_, Some(phrases)) => AcceptSource::Positioned(phrases),
            (None, None) => AcceptSource::Terminal,
        };
        let exception = self.last_handlers(HandlerKind::Exception)?;
        Ok(StatementKind::Accept(Box::new(Accept { target, source, exception })))
    }

    pub fn exhibit(&mut self) -> ParseResult<StatementKind> {
        self.eat_optional(&["CHANGED", "NAMED"]);
        self.parse_if(|parser| parser.at_position(), Self::position)?;
        self.operands().map(StatementKind::Exhibit)
    }

    fn display_part(&mut self, display: &mut Display) -> ParseResult<DisplayPart> {
        let mut phrases = self.parse_if(|parser| parser.at_position(), Self::position)?;
        if self.at("ERASE") && !self.is_declared(self.peek()) {
            self.phrase(&mut phrases)?;
        }
        let at_operand = |parser: &Self| {
            parser.at_operand()
                && (!parser.at_any(&UNRESERVED_PHRASES) || parser.is_declared(parser.peek()))
                && !parser.at_position_phrase()
        };
        let has_operands = phrases.is_none() || at_operand(self);
        let operands = self
            .parse_if(|_| has_operands, |parser| parser.one_or_more(at_operand, Self::operand))?;
        loop {
            if self.eat("UPON") {
                let device = self.name("a device such as `SYSERR`")?;
                // CRT is the screen, where DISPLAY writes in any case.
                display.upon = Some(device).filter(|device| device.text != "CRT");
            } else if self.eat_phrase(&["WITH", "NO", "ADVANCING"])
                || self.eat_phrase(&["NO", "ADVANCING"])
            {
                display.no_advancing = true;
            } else if !self.phrase(&mut phrases)? {
                return Ok(DisplayPart { operands: operands.unwrap_or_default(), phrases });
            }
        }
    }

    /// Whether this is `LINE 5` or `COL 5`, although the program has an item of that name.
    fn at_position_phrase(&self) -> bool {
        self.at_any(&["LINE", "COL", "COLUMN", "POSITION", "POS"]) && self.ahead(1).is_integer()
    }

    /// Reads one phrase of a positioned statement, or gives false if none starts here.
    fn phrase(&mut self, phrases: &mut Option<Box<ScreenPhrases>>) -> ParseResult<bool> {
        if !self.peek().is_word() || self.at_verb() || self.at_handler() || self.at_new_paragraph()
        {
            return Ok(false);
        }
        let is_new = phrases.is_none();
        let lead = self.eat_choice(&[("AT", LeadingWord::At), ("WITH", LeadingWord::With)]);
        let found = phrases.get_or_insert_default();
        if lead == Some(LeadingWord::At) && self.at_operand() && !self.at_position_phrase() {
            found.at = Some(self.operand()?);
        } else if !self.screen_phrase(found)? {
            phrases.take_if(|_| is_new);
            return match lead {
                Some(LeadingWord::At) => {
                    Err(self.expected("a position such as `0510` or `LINE 5`"))
                }
                Some(LeadingWord::With) => {
                    Err(self.expected("`NO ADVANCING`, or an attribute such as `HIGHLIGHT`"))
                }
                None => Ok(false),
            };
        }
        Ok(true)
    }

    /// Whether Microsoft's `(line column)` is next.
    fn at_position(&self) -> bool {
        let is_term = |token: &Token| token.is_word() || token.kind == TokenKind::Number;
        let terms = || self.inside_bracket(0).map(|inner| inner.token);
        self.at("(")
            && (self.ahead(1).spacing == Spacing::Separator
                || terms()
                    .zip(terms().skip(1))
                    .any(|(line, column)| is_term(line) && is_term(column) && !line.is("FUNCTION")))
    }

    fn position(&mut self) -> ParseResult<Box<ScreenPhrases>> {
        self.has_microsoft_positions = true;
        self.bracketed(|parser| {
            let has_line = parser.peek().spacing != Spacing::Separator;
            let line = parser.parse_if(|_| has_line, Self::expression)?;
            let column = parser.parse_if(|parser| !parser.at(")"), Self::expression)?;
            let absolute = |place: Option<Expression>| place.map(Coordinate::Absolute);
            Ok(Box::new(ScreenPhrases {
                line: absolute(line),
                column: absolute(column),
                ..ScreenPhrases::default()
            }))
        })
    }

    fn accept_source(&mut self) -> ParseResult<AcceptSource> {
        if let Some(&(_, value)) = SYSTEM_VALUES.iter().find(|(words, _)| self.eat_phrase(words)) {
            return Ok(AcceptSource::System(value));
        }
        if self.eat("ENVIRONMENT") {
            self.operand()?;
            return Ok(AcceptSource::System(SystemValue::Environment));
        }
        if self.eat("CRT") {
            return Ok(AcceptSource::Terminal);
        }
        self.name("a device, or a word such as `DATE`").map(AcceptSource::Device)
    }
}
