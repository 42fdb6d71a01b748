//! How deep each token of a file stands: 0 is area A, 1 is area B, and each step is four columns.
//!
//! The tokens are those of the file as written, and are walked in order. One that starts a
//! statement of the tree takes its depth from the tree. Any other is placed by the tokens around
//! it, which serves for headers and entries, and for what the tree lacks: COPY statements and
//! inactive debugging lines.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::cobol::source::{FILE_DESCRIPTIONS, STANDARD_PARAGRAPHS, Token, TokenKind, WordRole};
use crate::cobol::span::FileId;
use crate::cobol::syntax::ast::{Program, Statement, StatementKind, level};

/// The words that can start a conditional phrase.
const PHRASES: [&str; 11] = [
    "WHEN",
    "AT",
    "END",
    "NOT",
    "ON",
    "INVALID",
    "SIZE",
    "OVERFLOW",
    "EXCEPTION",
    "END-OF-PAGE",
    "EOP",
];

/// A depth for each token. Only those that start a line matter.
pub fn depths(tokens: &[Token], programs: &[Program]) -> Vec<usize> {
    let divisions =
        || programs.iter().flat_map(Program::with_nested).map(|program| &program.procedure);
    let names = divisions().flat_map(|division| &division.sections).flat_map(|section| {
        section
            .name
            .iter()
            .chain(section.paragraphs.iter().filter_map(|paragraph| paragraph.name.as_ref()))
    });
    let sentences = divisions()
        .flat_map(|division| division.paragraphs())
        .flat_map(|paragraph| &paragraph.sentences);
    let headers: FxHashSet<_> = names.map(|name| name.span).collect();
    let statements = by_start(sentences.flat_map(|sentence| &sentence.statements));
    let mut walk = DepthWalker { tokens, depths: Vec::new() };
    let mut levels = Vec::new();
    let mut entry_depth = 0;
    while let Some(token) = walk.next() {
        if let Some(statement) = statements.get(&token.span.start) {
            walk.statement(statement, 1);
            entry_depth = 0;
            continue;
        }
        let at = walk.depths.len();
        let starts_entry = at == 0 || tokens[at - 1].kind == TokenKind::Period;
        let is_header = headers.contains(&token.span)
            || tokens.get(at + 1).is_some_and(|next| next.is_any(&["DIVISION", "SECTION"]));
        let depth = match token.text.parse::<u8>() {
            _ if is_header || is_header_word(token) || starts_entry && token.is("END") => 0,
            Ok(number) if starts_entry && token.is_integer() => nest(&mut levels, number),
            _ if starts_entry => 1,
            _ => entry_depth + 1,
        };
        if starts_entry || is_header {
            entry_depth = depth;
        }
        walk.depths.push(depth);
    }
    walk.depths
}

/// Whether it starts a line in area A, as the names of divisions and procedures also do.
fn is_header_word(token: &Token) -> bool {
    token.is_any(&STANDARD_PARAGRAPHS)
        || token.is_any(&FILE_DESCRIPTIONS)
        || token.is("DECLARATIVES")
}

/// The depth of an entry, given the levels of the groups that are open.
fn nest(open: &mut Vec<u8>, number: u8) -> usize {
    match number {
        level::CONDITION => return open.len().max(1),
        level::RENAMES | level::INDEPENDENT | level::CONSTANT => open.clear(),
        _ => open.retain(|&outer| outer < number),
    }
    open.push(number);
    // The part of a record is indented even if the record's own entry is in a copybook.
    (open.len() - 1).max(usize::from((2..=level::DEEPEST).contains(&number)))
}

/// The statements that are written in the file itself, by their offsets.
fn by_start<'t>(statements: impl Iterator<Item = &'t Statement>) -> FxHashMap<u32, &'t Statement> {
    statements
        .filter(|statement| statement.span.file == FileId::MAIN)
        .map(|statement| (statement.span.start, statement))
        .collect()
}

struct DepthWalker<'a> {
    tokens: &'a [Token],
    /// The depths of the tokens that have been walked.
    depths: Vec<usize>,
}

impl<'a> DepthWalker<'a> {
    fn next(&self) -> Option<&'a Token> {
        self.tokens.get(self.depths.len())
    }

    /// Gives a depth to each token of the statement that starts at the next.
    fn statement(&mut self, statement: &Statement, depth: usize) {
        let inner = by_start(statement.blocks().into_iter().flatten());
        let has_phrases = !inner.is_empty()
            && !matches!(statement.kind, StatementKind::If(_) | StatementKind::Perform(_));
        // The depth of each IF of an ELSE IF chain that is still open.
        let mut open_ifs = vec![depth];
        let mut body_depth = depth + 1;
        self.depths.push(depth);
        while let Some(token) = self.next().filter(|token| token.span.end <= statement.span.end) {
            if let Some(inner) = inner.get(&token.span.start) {
                self.statement(inner, body_depth);
                continue;
            }
            let own = open_ifs.last().copied().unwrap_or(depth);
            let depth = match token.word() {
                "IF" => {
                    let nested = own + usize::from(token.starts_line());
                    open_ifs.push(nested);
                    body_depth = nested + 1;
                    nested
                }
                "ELSE" | "OTHERWISE" | "THEN" => own,
                "END-IF" => open_ifs.pop().unwrap_or(depth),
                word if has_phrases && PHRASES.contains(&word) => {
                    body_depth = if token.starts_line() { own + 2 } else { body_depth };
                    own + 1
                }
                word if word.starts_with("END-")
                    && token.span.end == statement.span.end
                    && token.kind != TokenKind::Word(WordRole::Name) =>
                {
                    own
                }
                _ if inner.is_empty() => own + 1,
                _ => body_depth + 1,
            };
            self.depths.push(depth);
        }
    }
}
