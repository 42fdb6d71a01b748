//! What the parser needs to know of tokens far from the one that it is at.
//!
//! Each fact is found in one pass, when it is first asked for, so that asking at every entry or
//! statement stays cheap. Every call must be given the same tokens.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;
use smol_str::{SmolStr, StrExt};

use crate::cobol::source::Token;

#[derive(Default)]
pub struct TokenIndex {
    /// The position of the last END PROGRAM of each name.
    program_ends: OnceCell<FxHashMap<SmolStr, usize>>,
    /// The positions of PROGRAM-ID and PROCEDURE.
    headers: OnceCell<Vec<usize>>,
    word_counts: OnceCell<FxHashMap<SmolStr, usize>>,
}

impl TokenIndex {
    /// Whether an END PROGRAM for `program` stands at `position` or later.
    pub fn has_later_end(&self, tokens: &[Token], position: usize, program: &str) -> bool {
        let ends = self.program_ends.get_or_init(|| {
            let is_end =
                |words: &[Token]| words[0].is("END") && words[1].is_any(&["PROGRAM", "FUNCTION"]);
            let ends = tokens.windows(3).enumerate().filter(|(_, words)| is_end(words));
            ends.map(|(at, words)| (words[2].text.to_ascii_uppercase_smolstr(), at)).collect()
        });
        ends.get(&program.to_ascii_uppercase_smolstr()).is_some_and(|&end| end >= position)
    }

    /// Whether the procedure division of the program at `position` is still to come.
    pub fn has_later_procedure_division(&self, tokens: &[Token], position: usize) -> bool {
        let headers = self.headers.get_or_init(|| {
            let is_header = |&at: &usize| tokens[at].is_any(&["PROGRAM-ID", "PROCEDURE"]);
            (0..tokens.len()).filter(is_header).collect()
        });
        let next = headers.get(headers.partition_point(|&at| at < position));
        next.is_some_and(|&at| tokens[at].is("PROCEDURE"))
    }

    pub fn is_repeated(&self, tokens: &[Token], word: &str) -> bool {
        let counts = self.word_counts.get_or_init(|| {
            let mut counts = FxHashMap::default();
            for token in tokens.iter().filter(|token| token.is_word()) {
                *counts.entry(token.text.clone()).or_default() += 1;
            }
            counts
        });
        counts.get(word).is_some_and(|&count| count > 1)
    }
}
