//! The parser's state, and the steps from which every grammar rule is made.
//!
//! The names of the steps follow one scheme, here and in `grammar`:
//!
//! - `at_…` tells whether something comes next, and takes nothing.
//! - `eat_…` takes it if it comes next, and tells whether it did.
//! - `expect_…` takes it, or gives an error.
//!
//! All the tokens are in memory, so a rule may look ahead as far as it likes, or go back by setting
//! `position`.
//!
//! COBOL cannot be parsed without knowing some of what is declared: `SUM` is a keyword unless the
//! program has an item of that name, and `T(I -1)` has one subscript or two. So the parser keeps a
//! flat set of the names declared so far. It has no scopes and no qualification, which are left to
//! `analysis`.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use super::ast::Name;
use super::codes;
use super::open_statement::OpenStatement;
use super::repair::repair_tokens;
use super::token_index::TokenIndex;
use super::wording;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::{Token, TokenKind, WordRole};
use crate::cobol::span::{Sources, Span};

/// How deep programs, statements and brackets may lie inside one another, all counted together.
/// The later stages recurse over the tree, and count on this to keep within the stack.
pub const MAX_DEPTH: usize = 100;

pub type ParseResult<T> = Result<T, Box<Diagnostic>>;

/// Whether the line of a token is indented as statements are, given a column in which a header
/// starts. Area A is four columns wide.
pub fn is_in_area_b(token: &Token, header_indent: u16) -> bool {
    token.indent.saturating_sub(header_indent) >= 4
}

pub struct Parser<'a> {
    pub sources: &'a Sources,
    /// The last is `TokenKind::End`, which is never passed.
    pub tokens: Vec<Token>,
    pub position: usize,
    pub index: TokenIndex,
    pub diagnostics: Vec<Diagnostic>,
    /// The errors that are kept when a rule is run again: those whose tokens have been repaired,
    /// and that of too great a depth.
    pub repairs: Vec<Diagnostic>,
    /// How many tokens have been read again in search of misspellings.
    pub retried_tokens: usize,
    /// How many programs, statements and brackets lie around the next token.
    pub depth: usize,
    /// The greatest depth since the current IF began.
    pub deepest: usize,
    /// Each name declared so far, with the number of subscripts that it takes.
    pub declared_names: FxHashMap<SmolStr, usize>,
    /// The names that CLASS clauses declare.
    pub classes: FxHashSet<SmolStr>,
    /// How many references were to no declared name: a sign that the text is being misread.
    pub unknown_names: usize,
    /// The words of the language that name a paragraph or section.
    pub keyword_procedures: FxHashSet<SmolStr>,
    /// The statements that are being read, outermost first.
    pub open_statements: Vec<OpenStatement>,
    /// The statements of this paragraph that a period or a mistake ended.
    pub unfinished_statements: Vec<OpenStatement>,
    /// The names that faulty entries of this program may have been meant to declare.
    pub damaged_names: Vec<SmolStr>,
    pub has_microsoft_positions: bool,
    pub has_debugging_mode: bool,
    pub is_in_screen_section: bool,
}

impl<'a> Parser<'a> {
    pub fn new(sources: &'a Sources, mut tokens: Vec<Token>) -> Self {
        let repairs = repair_tokens(&mut tokens, sources);
        Self {
            sources,
            tokens,
            position: 0,
            index: TokenIndex::default(),
            diagnostics: Vec::new(),
            repairs,
            retried_tokens: 0,
            depth: 0,
            deepest: 0,
            declared_names: FxHashMap::default(),
            classes: FxHashSet::default(),
            unknown_names: 0,
            keyword_procedures: FxHashSet::default(),
            open_statements: Vec::new(),
            unfinished_statements: Vec::new(),
            damaged_names: Vec::new(),
            has_microsoft_positions: false,
            has_debugging_mode: false,
            is_in_screen_section: false,
        }
    }

    pub fn peek(&self) -> &Token {
        &self.tokens[self.position]
    }

    /// The token `distance` after the next, or the end.
    pub fn ahead(&self, distance: usize) -> &Token {
        &self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub fn previous(&self) -> &Token {
        &self.tokens[self.position.saturating_sub(1)]
    }

    pub fn span(&self) -> Span {
        self.peek().span
    }

    /// From `start` to the last token taken.
    pub fn span_since(&self, start: Span) -> Span {
        start.to(self.previous().span)
    }

    /// Takes the next token, and gives its span.
    pub fn advance(&mut self) -> Span {
        let span = self.span();
        self.skip(1);
        span
    }

    pub fn skip(&mut self, count: usize) {
        self.position = (self.position + count).min(self.tokens.len() - 1);
    }

    pub fn skip_until(&mut self, stops: impl Fn(&Self) -> bool) {
        while !self.at_end() && !stops(self) {
            self.position += 1;
        }
    }

    pub fn at(&self, word: &str) -> bool {
        self.peek().is(word)
    }

    pub fn at_any(&self, words: &[&str]) -> bool {
        self.peek().is_any(words)
    }

    pub fn at_phrase(&self, words: &[&str]) -> bool {
        words.iter().enumerate().all(|(distance, word)| self.ahead(distance).is(word))
    }

    pub fn at_period(&self) -> bool {
        self.peek().kind == TokenKind::Period
    }

    pub fn at_end(&self) -> bool {
        self.peek().kind == TokenKind::End
    }

    pub fn eat(&mut self, word: &str) -> bool {
        let is_there = self.at(word);
        self.position += usize::from(is_there);
        is_there
    }

    pub fn eat_any(&mut self, words: &[&str]) -> bool {
        let is_there = self.at_any(words);
        self.position += usize::from(is_there);
        is_there
    }

    pub fn eat_phrase(&mut self, words: &[&str]) -> bool {
        let is_there = self.at_phrase(words);
        self.position += if is_there { words.len() } else { 0 };
        is_there
    }

    /// Takes `word`, and the optional word that may lead up to it.
    pub fn eat_after(&mut self, optional: &str, word: &str) -> bool {
        self.eat(word) || self.eat_phrase(&[optional, word])
    }

    /// Takes those of the optional `words` that are there, in their order.
    pub fn eat_optional(&mut self, words: &[&str]) {
        for word in words {
            self.eat(word);
        }
    }

    /// Takes one of the words, and gives its meaning.
    pub fn eat_choice<T: Copy>(&mut self, meanings: &[(&str, T)]) -> Option<T> {
        let next = self.peek().word();
        let &(_, meaning) = meanings.iter().find(|(word, _)| *word == next)?;
        self.position += 1;
        Some(meaning)
    }

    pub fn expect(&mut self, word: &str) -> ParseResult<()> {
        self.expect_any(&[word])
    }

    pub fn expect_any(&mut self, words: &[&str]) -> ParseResult<()> {
        if self.eat_any(words) { Ok(()) } else { Err(self.expected_words(words)) }
    }

    pub fn expect_choice<T: Copy>(&mut self, meanings: &[(&str, T)]) -> ParseResult<T> {
        self.eat_choice(meanings).ok_or_else(|| {
            self.expected_words(&meanings.iter().map(|&(word, _)| word).collect::<Vec<_>>())
        })
    }

    /// Reads `rule` if `is_found` says so. That may take the words which introduce the rule.
    pub fn parse_if<T>(
        &mut self,
        is_found: impl FnOnce(&mut Self) -> bool,
        rule: impl FnOnce(&mut Self) -> ParseResult<T>,
    ) -> ParseResult<Option<T>> {
        if is_found(self) { rule(self).map(Some) } else { Ok(None) }
    }

    /// Reads `rule` if `word` comes first.
    pub fn parse_after<T>(
        &mut self,
        word: &str,
        rule: impl FnOnce(&mut Self) -> ParseResult<T>,
    ) -> ParseResult<Option<T>> {
        self.parse_if(|parser| parser.eat(word), rule)
    }

    /// Reads `rule` once, and again for as long as `continues` holds.
    pub fn one_or_more<T>(
        &mut self,
        continues: impl Fn(&Self) -> bool,
        mut rule: impl FnMut(&mut Self) -> ParseResult<T>,
    ) -> ParseResult<Vec<T>> {
        let mut items = vec![rule(self)?];
        while continues(self) {
            items.push(rule(self)?);
        }
        Ok(items)
    }

    /// Reads `rule` one level deeper.
    pub fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> ParseResult<T>) -> ParseResult<T> {
        self.note_depth(self.depth + 1)?;
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    /// Notes that the tree goes this deep. Past the limit, the rest of the text is given up.
    pub fn note_depth(&mut self, depth: usize) -> ParseResult<()> {
        if depth <= MAX_DEPTH {
            self.deepest = self.deepest.max(depth);
            return Ok(());
        }
        let message = format!("statements and brackets are nested more than {MAX_DEPTH} deep here");
        let refusal = Diagnostic::error(codes::TOO_DEEP, self.span(), message).help(
            "Move the inner statements to a paragraph and PERFORM it, or work the formula out in steps.",
        );
        self.repairs.push(refusal.clone());
        self.position = self.tokens.len() - 1;
        Err(refusal.into())
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub fn is_declared(&self, token: &Token) -> bool {
        token.is_word() && self.declared_names.contains_key(&token.text)
    }

    /// Whether a token is a name, in a place where a keyword could also stand.
    pub fn is_name(&self, token: &Token) -> bool {
        match token.kind {
            TokenKind::Word(WordRole::Name) => true,
            TokenKind::Word(WordRole::Keyword | WordRole::RareVerb) => self.is_declared(token),
            _ => false,
        }
    }

    /// Whether a list of names goes on.
    pub fn at_name(&self) -> bool {
        self.is_name(self.peek()) && !self.at_new_statement()
    }

    /// Whether the next token can be a name, in a place where only a name could stand.
    pub fn at_unreserved_word(&self) -> bool {
        matches!(
            self.peek().kind,
            TokenKind::Word(WordRole::Name | WordRole::Keyword | WordRole::RareVerb)
        )
    }

    pub fn take_name(&mut self) -> Name {
        Name { text: self.peek().text.clone(), span: self.advance() }
    }

    /// A name. `what` says what kind, for the message if there is none.
    pub fn name(&mut self, what: &str) -> ParseResult<Name> {
        if self.at_unreserved_word() { Ok(self.take_name()) } else { Err(self.expected_name(what)) }
    }

    /// A name that is being declared. A reserved word is reported, and is a name from then on.
    pub fn new_name(&mut self, what: &str) -> ParseResult<Name> {
        if matches!(self.peek().kind, TokenKind::Word(WordRole::Reserved | WordRole::Verb)) {
            self.refuse_reserved_name();
        } else if !self.peek().is_word() {
            return Err(self.expected(what));
        }
        let name = self.take_name();
        self.declared_names.entry(name.text.clone()).or_default();
        Ok(name)
    }

    pub fn integer(&mut self) -> ParseResult<u32> {
        let token = self.peek();
        let digits = token.text.trim_start_matches('+');
        if token.kind != TokenKind::Number || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(self.expected("a whole number"));
        }
        let value = digits.parse().map_err(|_| {
            Diagnostic::error(codes::BAD_LITERAL, token.span, "this number is too large here")
        })?;
        self.advance();
        Ok(value)
    }

    pub fn at_integer(&self) -> bool {
        self.peek().is_integer()
    }

    /// A token as the program spells it, for a message.
    pub fn spelling(&self, token: &Token) -> String {
        wording::spelling(token, self.sources)
    }
}
