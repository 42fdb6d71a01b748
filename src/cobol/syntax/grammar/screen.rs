//! The screen section, and the phrases that it shares with DISPLAY and ACCEPT.

use super::expression::number;
use crate::cobol::source::TokenKind;
use crate::cobol::syntax::ast::{
    Attribute, Coordinate, Erasure, Expression, ScreenEntry, ScreenPhrases, ValueRange,
};
use crate::cobol::syntax::parser::{ParseResult, Parser};

const COLUMN: [&str; 4] = ["COLUMN", "COL", "POSITION", "POS"];

/// The attributes that have no effect here.
const IGNORED_ATTRIBUTES: [&str; 12] = [
    "CONVERT",
    "ECHO",
    "GRID",
    "LEFT-JUSTIFY",
    "LEFTLINE",
    "NO-BEEP",
    "OVERLINE",
    "RIGHT-JUSTIFY",
    "SPACE-FILL",
    "TAB",
    "TRAILING-SIGN",
    "ZERO-FILL",
];

impl Parser<'_> {
    pub fn screen_entries(&mut self) -> Vec<ScreenEntry> {
        self.is_in_screen_section = true;
        let entries =
            self.entry_list(|entry: &mut ScreenEntry| &mut entry.entry, Self::screen_clause);
        self.is_in_screen_section = false;
        entries
    }

    pub fn at_screen_attribute(&self) -> bool {
        attribute_of(self.peek().word()).is_some()
    }

    /// Reads one phrase, or gives false if none starts here.
    pub fn screen_phrase(&mut self, phrases: &mut ScreenPhrases) -> ParseResult<bool> {
        if let Some(attribute) = attribute_of(self.peek().word()) {
            self.advance();
            phrases.attributes.push(attribute);
        } else if self.eat("LINE") {
            phrases.line = Some(self.coordinate()?);
        } else if self.eat_any(&COLUMN) {
            phrases.column = Some(self.coordinate()?);
        } else if self.eat_any(&["FOREGROUND-COLOR", "FOREGROUND-COLOUR"]) {
            phrases.foreground = Some(self.setting()?);
        } else if self.eat_any(&["BACKGROUND-COLOR", "BACKGROUND-COLOUR"]) {
            phrases.background = Some(self.setting()?);
        } else if !self.ahead(1).is("ERROR") && self.eat("SIZE") {
            phrases.size = Some(self.setting()?);
        } else if self.eat_phrase(&["BLANK", "SCREEN"]) {
            phrases.erase.push(Erasure::Screen);
        } else if self.eat_phrase(&["BLANK", "LINE"]) {
            phrases.erase.push(Erasure::Line);
        } else if self.eat("ERASE") {
            phrases.erase.push(self.erasure());
        } else if self.eat_phrase(&["NO", "ECHO"]) {
            phrases.attributes.push(Attribute::Secure);
        } else if self.eat("PROMPT") {
            if self.eat("CHARACTER") || self.peek().kind == TokenKind::Text {
                self.setting()?;
            }
        } else if self.at("NO") && self.ahead(1).is_any(&["BEEP", "BELL"]) {
            self.skip(2);
        } else {
            return Ok(self.eat_any(&IGNORED_ATTRIBUTES));
        }
        Ok(true)
    }

    fn screen_clause(&mut self, entry: &mut ScreenEntry) -> ParseResult<bool> {
        if self.eat("FROM") {
            entry.from = Some(self.operand()?);
        } else if self.eat("TO") {
            entry.to = Some(self.reference()?);
        } else if self.eat("USING") {
            let item = self.reference()?;
            entry.from = Some(Expression::Reference(Box::new(item.clone())));
            entry.to = Some(item);
        } else if self.peek().kind == TokenKind::Text && entry.entry.values.is_empty() {
            entry.entry.values.push(ValueRange { first: self.operand()?, last: None });
        } else {
            return Ok(
                self.screen_phrase(&mut entry.phrases)? || self.data_clause(&mut entry.entry)?
            );
        }
        Ok(true)
    }

    fn setting(&mut self) -> ParseResult<Expression> {
        self.eat("IS");
        self.operand()
    }

    fn coordinate(&mut self) -> ParseResult<Coordinate> {
        self.eat_optional(&["NUMBER", "IS"]);
        if self.eat_any(&["MINUS", "-"]) {
            return Ok(Coordinate::Relative(Expression::Negation(Box::new(self.operand()?))));
        }
        let is_signed = self.peek().kind == TokenKind::Number && !self.at_integer();
        if self.eat_any(&["PLUS", "+"]) || is_signed {
            // PLUS with no number is PLUS 1.
            let one = number("1", self.previous().span);
            let distance = self.parse_if(|parser| parser.at_operand(), Self::operand)?;
            return Ok(Coordinate::Relative(distance.unwrap_or(one)));
        }
        self.expression().map(Coordinate::Absolute)
    }

    fn erasure(&mut self) -> Erasure {
        let is_to_end = self.eat_phrase(&["TO", "END"]) || self.eat_phrase(&["END", "OF"]);
        self.eat("OF");
        if self.eat("EOL") || (is_to_end && self.eat("LINE")) {
            Erasure::ToEndOfLine
        } else if self.eat("SCREEN") && !is_to_end {
            Erasure::Screen
        } else if self.at("LINE") && !self.is_literal(self.ahead(1)) && !self.is_name(self.ahead(1))
        {
            self.advance();
            Erasure::Line
        } else {
            self.eat("EOS");
            Erasure::ToEndOfScreen
        }
    }
}

fn attribute_of(word: &str) -> Option<Attribute> {
    Some(match word {
        "HIGHLIGHT" | "HIGH" | "BOLD" => Attribute::Highlight,
        "LOWLIGHT" | "LOW" => Attribute::Lowlight,
        "REVERSE" | "REVERSE-VIDEO" | "REVERSED" => Attribute::Reverse,
        "UNDERLINE" | "UNDERLINED" => Attribute::Underline,
        "BLINK" | "BLINKING" => Attribute::Blink,
        "BELL" | "BEEP" => Attribute::Bell,
        "AUTO" | "AUTO-SKIP" | "AUTOTERMINATE" => Attribute::Auto,
        "SECURE" | "NO-ECHO" | "OFF" => Attribute::Secure,
        "REQUIRED" | "EMPTY-CHECK" => Attribute::Required,
        "FULL" | "LENGTH-CHECK" => Attribute::Full,
        "UPDATE" | "DEFAULT" => Attribute::Update,
        "UPPER" => Attribute::Upper,
        "LOWER" => Attribute::Lower,
        _ => return None,
    })
}
