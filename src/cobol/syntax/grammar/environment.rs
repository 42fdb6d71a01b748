//! The configuration section.

use smol_str::format_smolstr;

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::TokenKind;
use crate::cobol::syntax::ast::{
    Alphabet, AlphabetClause, AlphabetEntry, ClassClause, EnvironmentDivision, LiteralRange,
    Mnemonic, SpecialNames, SymbolicCharacter,
};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser};

const ALPHABETS: [&str; 5] = ["NATIVE", "ASCII", "STANDARD-1", "STANDARD-2", "EBCDIC"];

impl Parser<'_> {
    /// SOURCE-COMPUTER or OBJECT-COMPUTER. Any words at all may describe the machine.
    pub fn computer(&mut self, environment: &mut EnvironmentDivision) -> ParseResult<()> {
        self.advance();
        while !self.at_header() && !self.at_any(&["SELECT", "DECIMAL-POINT"]) {
            if self.eat_phrase(&["DEBUGGING", "MODE"]) {
                self.has_debugging_mode = true;
            } else if self.eat("SEQUENCE") {
                self.eat("IS");
                environment.collating_sequence = Some(self.name("the name of an alphabet")?);
            } else if self.eat(".") {
                if self.peek().starts_line() && self.at_level_number() || self.at_verb() {
                    break;
                }
            } else {
                environment.computers.push(self.take_name());
            }
        }
        Ok(())
    }

    /// Functions are found without being listed, so the list is only passed over.
    pub fn repository(&mut self) -> ParseResult<()> {
        self.paragraph_header();
        while !self.at_header() && !self.at("SELECT") {
            if self.at_any(&["CLASS", "INTERFACE"]) {
                return Err(self.unsupported("object-oriented COBOL"));
            }
            self.advance();
        }
        Ok(())
    }

    pub fn special_names(&mut self, names: &mut SpecialNames) -> ParseResult<()> {
        while !self.at_header() && !self.at("SELECT") {
            if !self.eat(".") {
                self.parse_or_respell(|parser| parser.special_name(names))?;
            }
        }
        Ok(())
    }

    fn special_name(&mut self, names: &mut SpecialNames) -> ParseResult<()> {
        if self.eat("DECIMAL-POINT") {
            self.eat("IS");
            self.expect("COMMA")?;
            names.decimal_comma = true;
        } else if self.eat("CURRENCY") {
            names.currency = Some(self.currency()?);
        } else if self.eat("CLASS") {
            names.classes.push(self.class()?);
        } else if self.eat("SYMBOLIC") {
            names.symbolic_characters.append(&mut self.symbolic_characters()?);
        } else if self.eat_phrase(&["CRT", "STATUS"]) {
            self.eat("IS");
            names.crt_status = Some(self.qualified_name()?);
        } else if self.eat("CURSOR") {
            self.eat("IS");
            names.cursor = Some(self.qualified_name()?);
        } else if self.eat("ALPHABET") || self.at_alphabet_without_keyword() {
            let name = self.new_name("a name for the alphabet")?;
            names.alphabets.push(AlphabetClause { name, alphabet: self.alphabet()? });
        } else if !self.eat_phrase(&["CONSOLE", "IS", "CRT"]) {
            names.mnemonics.push(self.mnemonic()?);
        }
        Ok(())
    }

    fn currency(&mut self) -> ParseResult<u8> {
        self.eat_optional(&["SIGN", "IS"]);
        let span = self.span();
        let sign = self.text()?;
        if self.at_any(&["WITH", "PICTURE"]) {
            return Err(self.unsupported("`PICTURE SYMBOL`"));
        }
        let [sign] = sign[..] else {
            let message = "a currency sign must be one character that takes one byte";
            return Err(Diagnostic::error(codes::BAD_LITERAL, span, message)
                .help("Choose a letter or mark of plain ASCII, or DISPLAY the sign as text.")
                .into());
        };
        Ok(sign)
    }

    fn class(&mut self) -> ParseResult<ClassClause> {
        let name = self.new_name("a name for the class")?;
        self.classes.insert(name.text.clone());
        self.eat("IS");
        Ok(ClassClause { name, ranges: self.one_or_more(Self::at_literal, Self::literal_range)? })
    }

    fn literal_range(&mut self) -> ParseResult<LiteralRange> {
        Ok(LiteralRange {
            first: self.literal()?,
            last: self.parse_if(Self::eat_through, Self::literal)?,
        })
    }

    pub fn eat_through(&mut self) -> bool {
        self.eat_any(&["THRU", "THROUGH"])
    }

    /// COBOL-74 has no word ALPHABET.
    fn at_alphabet_without_keyword(&self) -> bool {
        self.ahead(1).is("IS")
            && (self.ahead(2).is_any(&ALPHABETS) || self.is_literal(self.ahead(2)))
    }

    fn alphabet(&mut self) -> ParseResult<Alphabet> {
        self.eat_optional(&["FOR", "ALPHANUMERIC", "IS"]);
        if self.eat("EBCDIC") {
            return Ok(Alphabet::Ebcdic);
        }
        if self.eat_any(&ALPHABETS) {
            return Ok(Alphabet::Native);
        }
        let entries = self.one_or_more(Self::at_literal, |parser| {
            let range = parser.literal_range()?;
            if range.last.is_some() || !parser.at("ALSO") {
                return Ok(AlphabetEntry::Range(range));
            }
            let mut equals = vec![range.first];
            while parser.eat("ALSO") {
                equals.push(parser.literal()?);
            }
            Ok(AlphabetEntry::Equal(equals))
        });
        entries.map(Alphabet::Listed)
    }

    fn symbolic_characters(&mut self) -> ParseResult<Vec<SymbolicCharacter>> {
        self.eat_any(&["CHARACTERS", "CHARACTER"]);
        let mut characters = Vec::new();
        loop {
            let names = self.one_or_more(Self::at_name, |parser| parser.new_name("a name"))?;
            self.eat_any(&["IS", "ARE"]);
            for name in names {
                characters.push(SymbolicCharacter {
                    name,
                    ordinal: self.integer()?,
                    alphabet: None,
                });
            }
            let rest = &self.tokens[self.position..];
            let after =
                rest.iter().find(|token| !self.is_name(token) && !token.is_any(&["IS", "ARE"]));
            if !self.at_name() || !after.is_some_and(|token| token.is_integer()) {
                break;
            }
        }
        let alphabet = self.parse_after("IN", |parser| parser.name("the name of an alphabet"))?;
        characters.iter_mut().for_each(|character| character.alphabet.clone_from(&alphabet));
        Ok(characters)
    }

    fn mnemonic(&mut self) -> ParseResult<Mnemonic> {
        if !self.peek().is_word() && self.peek().kind != TokenKind::Text {
            return Err(self.unexpected());
        }
        let mut device = self.take_name();
        if self.at_integer() {
            device.text = format_smolstr!("{}-{}", device.text, self.integer()?);
        }
        let has_name = self.eat("IS") || !self.at_any(&["ON", "OFF"]);
        let name = self.parse_if(|_| has_name, |parser| parser.new_name("a name of your own"))?;
        let mut mnemonic = Mnemonic { device, name, on: None, off: None };
        while let Some(is_on) = self.eat_choice(&[("ON", true), ("OFF", false)]) {
            self.eat_optional(&["STATUS", "IS"]);
            let status = if is_on { &mut mnemonic.on } else { &mut mnemonic.off };
            *status = Some(self.new_name("a condition name")?);
        }
        Ok(mnemonic)
    }
}
