//! SPECIAL-NAMES: alphabets, classes and symbolic characters. Contained programs see them all.

use std::sync::Arc;

use super::names::Scope;
use super::{Analyzer, Constant, Symbol, codes};
use crate::cobol::data::{Alphabet, Class};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    self, AlphabetEntry, Figurative, Literal, LiteralRange, LiteralValue, Name,
};

impl Analyzer<'_> {
    pub(super) fn declare_special_names(&mut self, environment: &ast::EnvironmentDivision) {
        let special = &environment.special_names;
        let symbols = &mut self.current_program().symbols;
        symbols.currency = special.currency.unwrap_or(symbols.currency);
        symbols.decimal_comma |= special.decimal_comma;

        special.mnemonics.iter().for_each(|mnemonic| self.declare_mnemonic(mnemonic));
        for ast::AlphabetClause { name, alphabet } in &special.alphabets {
            let order = match alphabet {
                ast::Alphabet::Native => None,
                ast::Alphabet::Ebcdic => Some(Alphabet::ebcdic()),
                ast::Alphabet::Listed(entries) => Some(self.listed_alphabet(entries)),
            };
            self.declare(name, Scope::GLOBAL, Symbol::Alphabet(order.map(Arc::new)));
        }
        for ast::ClassClause { name, ranges } in &special.classes {
            let members: Vec<u8> =
                ranges.iter().flat_map(|range| self.characters_in(range)).collect();
            self.declare(name, Scope::GLOBAL, Symbol::Class(Class::of_members(members)));
        }
        for symbolic in &special.symbolic_characters {
            let alphabet = symbolic.alphabet.as_ref().and_then(|name| self.alphabet(name)?);
            let rank = self.rank(Some(symbolic.ordinal), symbolic.name.span).unwrap_or_default();
            let character = alphabet.and_then(|alphabet| alphabet.character(rank)).unwrap_or(rank);
            self.declare(
                &symbolic.name,
                Scope::GLOBAL,
                Symbol::Constant(Constant::Repeated(vec![character])),
            );
        }
        if let Some(name) = &environment.collating_sequence {
            self.current_program().collation = self.alphabet(name).flatten();
        }
    }

    fn listed_alphabet(&mut self, entries: &[AlphabetEntry]) -> Alphabet {
        let mut groups = Vec::new();
        for entry in entries {
            match entry {
                AlphabetEntry::Range(range) => groups
                    .extend(self.characters_in(range).into_iter().map(|character| vec![character])),
                AlphabetEntry::Equal(literals) => groups.push(
                    literals.iter().flat_map(|literal| self.characters_of(literal)).collect(),
                ),
            }
        }
        Alphabet::from_groups(&groups)
    }

    /// A range may run downwards.
    fn characters_in(&mut self, range: &LiteralRange) -> Vec<u8> {
        let characters = self.characters_of(&range.first);
        let last = range.last.as_ref().and_then(|last| self.characters_of(last).first().copied());
        match (characters.first(), last) {
            (Some(&first), Some(last)) if first <= last => (first..=last).collect(),
            (Some(&first), Some(last)) => (last..=first).rev().collect(),
            _ => characters,
        }
    }

    /// A number is a position in the native character set.
    fn characters_of(&mut self, literal: &Literal) -> Vec<u8> {
        match &literal.value {
            LiteralValue::Number(ordinal) => {
                self.rank(ordinal.parse().ok(), literal.span).into_iter().collect()
            }
            LiteralValue::Figurative(Figurative::HighValue) => vec![u8::MAX],
            LiteralValue::Figurative(Figurative::LowValue) => vec![0],
            _ => self
                .literal(literal)
                .map(|constant| constant.characters().into_owned())
                .unwrap_or_default(),
        }
    }

    /// From a position in an alphabet, which counts from 1, to an index from 0.
    fn rank(&mut self, ordinal: Option<u32>, span: Span) -> Option<u8> {
        ordinal.and_then(|ordinal| u8::try_from(ordinal.checked_sub(1)?).ok()).or_else(|| {
            self.report(Diagnostic::error(
                codes::BAD_VALUE,
                span,
                "the position of a character is a whole number from 1 to 256",
            ))
        })
    }

    /// The inner `None` is the native order.
    pub fn alphabet(&mut self, name: &Name) -> Option<Option<Arc<Alphabet>>> {
        match name.text.as_str() {
            "NATIVE" | "ASCII" | "STANDARD-1" | "STANDARD-2" if !self.is_declared(name) => {
                return Some(None);
            }
            "EBCDIC" if !self.is_declared(name) => return Some(Some(Arc::new(Alphabet::ebcdic()))),
            _ => {}
        }
        match self.lookup(&name.clone().into())? {
            Symbol::Alphabet(alphabet) => Some(alphabet),
            other => self.wrong_kind(name.span, &other, "an alphabet"),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::special_names;
    use crate::cobol::lower::tests::listing;

    #[test]
    fn a_symbolic_character_counts_its_position_from_one() {
        let sample =
            special_names("symbolic characters first-letter is 66.").doing("display first-letter.");
        assert_eq!(listing(sample), ["display 'A'"]);
    }

    #[test]
    fn a_position_is_at_most_256() {
        special_names("symbolic characters c is 257.").refused(codes::BAD_VALUE, "c");
    }

    #[test]
    fn a_class_is_not_an_alphabet() {
        let sample = special_names("class hex is '0' thru '9'.").data("01 r. 05 e pic x occurs 2.");
        sample
            .doing("sort e ascending e collating sequence hex.")
            .refused(codes::WRONG_KIND, "hex");
    }
}
