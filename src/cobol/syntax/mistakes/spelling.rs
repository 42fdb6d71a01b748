//! Misspelt words of the language, and reserved words used as names.
//!
//! A misspelt keyword reads as a name, so the rule may fail some tokens later, or not at all. It is
//! found by trial: a word is taken to be misspelt only if the rule succeeds with it corrected.

use crate::cobol::diagnostic::{Diagnostic, nearest};
use crate::cobol::source::{TokenKind, WordRole, keywords, role, verbs};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser, is_in_area_b};
use crate::cobol::syntax::wording::in_case_of;

/// How many tokens before the place where a rule failed may be the misspelt one.
const REACH: usize = 12;
/// How many tokens may be read again in one file, so that rubbish is refused quickly.
const MAX_RETRIED_TOKENS: usize = 200_000;

/// A word of the language that the token at `index` may be a slip for.
struct Respelling {
    index: usize,
    word: &'static str,
}

impl Parser<'_> {
    /// Reads `rule`. If it fails, but would not with one word respelt, that is reported as the
    /// mistake and the rule's value is given. `rule` may be run several times.
    pub fn parse_or_respell<T>(
        &mut self,
        mut rule: impl FnMut(&mut Self) -> ParseResult<T>,
    ) -> ParseResult<T> {
        let start = self.position;
        let diagnostic_count = self.diagnostics.len();
        let unfinished_count = self.unfinished_statements.len();
        let result = rule(self);
        let may_be_misspelling = |mistake: &Diagnostic| {
            mistake.code != codes::NOT_SUPPORTED && mistake.code != codes::TOO_DEEP
        };
        if !result.as_ref().is_err_and(|mistake| may_be_misspelling(mistake))
            || self.retried_tokens > MAX_RETRIED_TOKENS
        {
            return result;
        }
        let respellings = self.respellings(start);
        self.retried_tokens += (self.position - start + REACH) * respellings.len();
        if respellings.is_empty() || self.retried_tokens > MAX_RETRIED_TOKENS {
            return result;
        }
        let mut again = |parser: &mut Self| {
            parser.position = start;
            parser.diagnostics.truncate(diagnostic_count);
            parser.unfinished_statements.truncate(unfinished_count);
            rule(parser)
        };
        for Respelling { index, word } in respellings {
            let written = self.tokens[index].clone();
            let mistake = self.respell(index, word);
            match again(self) {
                Ok(value) if self.position >= index => {
                    self.repairs.push(mistake);
                    return Ok(value);
                }
                _ => self.tokens[index] = written,
            }
        }
        // None helped. A last run puts the parser back where the first one failed.
        again(self)
    }

    /// Reads `rule`, and tells whether it succeeded. If not, reports why and skips to where
    /// `resumes` holds.
    pub fn parse_or_recover(
        &mut self,
        rule: impl FnMut(&mut Self) -> ParseResult<()>,
        resumes: impl Fn(&Self) -> bool,
    ) -> bool {
        let Err(mistake) = self.parse_or_respell(rule) else { return true };
        self.report(*mistake);
        self.skip_until(resumes);
        false
    }

    /// Puts `word` in the place of a token, and gives the message for that.
    pub(super) fn respell(&mut self, index: usize, word: &str) -> Diagnostic {
        let span = self.tokens[index].span;
        let written = self.spelling(&self.tokens[index]);
        let meant = in_case_of(word, &written);
        self.tokens[index].text = word.into();
        self.tokens[index].kind = TokenKind::Word(role(word));
        Diagnostic::error(codes::MISSPELT_WORD, span, format!("`{written}` is not a word of COBOL"))
            .help(format!("Did you mean `{meant}`?"))
            .fix(span, meant)
    }

    /// The unknown words up to here, each with the words that it may be a slip for, likeliest first.
    fn respellings(&self, start: usize) -> Vec<Respelling> {
        let mut found = Vec::new();
        for index in start.max(self.position.saturating_sub(REACH))..=self.position {
            let token = &self.tokens[index];
            let is_unknown = token.kind == TokenKind::Word(WordRole::Name)
                || (index == self.position && token.kind == TokenKind::Word(WordRole::Keyword));
            if !is_unknown || self.is_declared(token) {
                continue;
            }
            let slips = verbs()
                .chain(keywords())
                .filter(|&word| word != token.text && nearest(&token.text, [word]).is_some());
            found.extend(slips.map(|word| Respelling { index, word }));
        }
        found.sort_by_key(|&Respelling { index, word }| {
            (strsim::osa_distance(&self.tokens[index].text, word), self.position - index)
        });
        found
    }

    /// Refuses the next word as a name, and then lets it be one, so that its uses are not refused too.
    pub fn refuse_reserved_name(&mut self) {
        self.repairs.push(self.reserved_word());
        let word = self.peek().clone();
        let role = if word.kind == TokenKind::Word(WordRole::Verb) {
            WordRole::RareVerb
        } else {
            WordRole::Keyword
        };
        for token in &mut self.tokens[self.position..] {
            if token.kind == word.kind && token.text == word.text {
                token.kind = TokenKind::Word(role);
            }
        }
    }

    pub(super) fn reserved_word(&self) -> Diagnostic {
        let word = self.spelling(self.peek());
        let message = format!("`{word}` is a reserved word, so it cannot be a name");
        let own = in_case_of(&format!("MY-{}", self.peek().text), &word);
        Diagnostic::error(codes::RESERVED_WORD, self.span(), message).help(format!(
            "COBOL has its own use for this word. Choose another name, such as `{own}`, here and wherever you use it."
        ))
    }

    /// Looks at the name in the header of a paragraph or section. A reserved word is an error. A
    /// word that stands among statements, is used nowhere else and resembles a one-word statement,
    /// as `GOBAK.` does, gets a warning.
    pub fn check_procedure_name(&mut self) {
        let name = self.peek();
        // INITIALIZE became a verb only in COBOL-85, and is the natural name for the first
        // paragraph of an older program. The verb needs an operand, so the two cannot be confused.
        if matches!(name.kind, TokenKind::Word(WordRole::Reserved | WordRole::Verb))
            && !name.is("INITIALIZE")
        {
            self.report(self.reserved_word());
            return;
        }
        let is_among_statements = self.position > 1
            && name.indent >= self.previous().indent
            && is_in_area_b(name, self.tokens[0].indent);
        if !is_among_statements || name.kind != TokenKind::Word(WordRole::Name) {
            return;
        }
        let meant = match name.text.as_str() {
            "STOP-RUN" | "STOPRUN" => Some("STOP RUN"),
            word => nearest(word, ["GOBACK", "CONTINUE"]),
        };
        if let Some(meant) = meant.filter(|_| !self.index.is_repeated(&self.tokens, &name.text)) {
            let written = self.spelling(name);
            let meant = in_case_of(meant, &written);
            let message =
                format!("`{written}` is read as the name of a new paragraph, and does nothing");
            let slip = Diagnostic::warning(codes::MISSPELT_WORD, name.span, message)
                .help(format!("Did you mean `{meant}`?"));
            self.report(slip.fix(self.span(), meant));
        }
    }
}
