//! What the parser needs to know of tokens far from the one that it is at. Each fact is found in
//! one pass, when it is first asked for, so that asking at every entry or statement stays cheap.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;
use smol_str::{SmolStr, StrExt};

use super::parser::Parser;
use crate::cobol::source::Token;

#[derive(Default)]
pub struct Landmarks {
    /// The position of the last END PROGRAM of each name.
    program_ends: OnceCell<FxHashMap<SmolStr, usize>>,
    /// The positions of PROGRAM-ID and PROCEDURE.
    headers: OnceCell<Vec<usize>>,
    word_counts: OnceCell<FxHashMap<SmolStr, usize>>,
}

impl Parser<'_> {
    pub fn has_later_end(&self, program: &str) -> bool {
        let ends = self.landmarks.program_ends.get_or_init(|| {
            let is_end =
                |words: &[Token]| words[0].is("END") && words[1].is_any(&["PROGRAM", "FUNCTION"]);
            let ends = self.tokens.windows(3).enumerate().filter(|(_, words)| is_end(words));
            ends.map(|(at, words)| (words[2].text.to_ascii_uppercase_smolstr(), at)).collect()
        });
        ends.get(&program.to_ascii_uppercase_smolstr()).is_some_and(|&end| end >= self.position)
    }

    /// Whether this program's procedure division is still to come.
    pub fn has_later_procedure_division(&self) -> bool {
        let headers = self.landmarks.headers.get_or_init(|| {
            let is_header = |&at: &usize| self.tokens[at].is_any(&["PROGRAM-ID", "PROCEDURE"]);
            (0..self.tokens.len()).filter(is_header).collect()
        });
        let next = headers.get(headers.partition_point(|&at| at < self.position));
        next.is_some_and(|&at| self.tokens[at].is("PROCEDURE"))
    }

    pub fn is_repeated(&self, word: &str) -> bool {
        let counts = self.landmarks.word_counts.get_or_init(|| {
            let mut counts = FxHashMap::default();
            for token in self.tokens.iter().filter(|token| token.is_word()) {
                *counts.entry(token.text.clone()).or_default() += 1;
            }
            counts
        });
        counts.get(word).is_some_and(|&count| count > 1)
    }
}
