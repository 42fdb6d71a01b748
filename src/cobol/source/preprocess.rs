//! The preprocessor: it reads a program with its copybooks, and gives the tokens that the parser
//! sees.
//!
//! It works on tokens, in the standard's order:
//!
//! 1. Each file is scanned in its own format, so a fixed-format copybook can serve a free-format
//!    program.
//! 2. Each COPY statement gives way to its copybook's tokens. Inner COPY statements are carried out
//!    first, so a REPLACING phrase applies to all that they bring in.
//! 3. The REPLACE statements are carried out on the result.
//! 4. Debugging lines are dropped, unless the program turns them on, and `finish` joins pictures.
//!
//! A copied token keeps its span in the copybook, and a replacement takes the span of the text that
//! it replaces, so that a message always points at something that is written.
//!
//! A faulty statement is reported and skipped. Only a program that outgrows the limits here and in
//! `expansion` is given up. Since matching is by tokens, REPLACING cannot change part of a literal,
//! and changes part of a word only with LEADING, TRAILING or a tag such as `:TAG:`.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::codes;
use super::expansion::{Expansion, PreprocessResult};
use super::finding::MarginFinding;
use super::finish::{finish, take_inactive_debugging_lines};
use super::format::Format;
use super::found_copybooks::FoundCopybook;
use super::ignored::code_in_sequence_area;
use super::label::{MarginOverflow, overflows};
use super::line::LongLines;
use super::replace::{self, take};
use super::rule_set::{ReplacementRule, RuleSet};
use super::scan::scan;
use super::token::{Token, TokenKind};
use super::vocabulary::WordRole;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::Library;
use crate::cobol::span::{FileId, Sources, Span};

/// How deep copybooks may copy one another.
const MAX_COPY_DEPTH: usize = 32;
/// The most COPY statements that one program may carry out.
const MAX_COPIES: usize = 10_000;

#[derive(Default)]
pub struct Preprocessed {
    /// The last is `TokenKind::End`. It is the only one if the program is too long.
    pub tokens: Vec<Token>,
    /// The format in which the program and each of its copybooks was read.
    pub formats: FxHashMap<FileId, Format>,
    pub copybooks: Vec<FoundCopybook>,
    pub overflows: Vec<MarginOverflow>,
    /// What was ignored in the sequence area, though it reads as code.
    pub code_in_sequence_area: Vec<Span>,
    pub margin_findings: Vec<MarginFinding>,
    /// The tokens of debugging lines that are turned off.
    pub inactive_tokens: Vec<Span>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Reads `file` in `format`. The copybooks that `library` finds are added to `sources`.
pub fn preprocess(
    sources: &mut Sources,
    file: FileId,
    format: Format,
    long_lines: LongLines,
    library: &dyn Library,
) -> Preprocessed {
    let mut preprocessor = Preprocessor {
        sources,
        library,
        long_lines,
        result: Preprocessed::default(),
        output: Expansion::default(),
        open: Vec::new(),
        copies: 0,
        copybooks: FxHashMap::default(),
    };
    if let Err(refusal) = preprocessor.program(file, format) {
        preprocessor.result.diagnostics.push(*refusal);
        preprocessor.output.tokens = Vec::new();
    }
    let inactive_tokens = take_inactive_debugging_lines(&mut preprocessor.output.tokens);
    Preprocessed {
        tokens: finish(preprocessor.output.tokens, file),
        inactive_tokens,
        ..preprocessor.result
    }
}

struct Preprocessor<'a> {
    sources: &'a mut Sources,
    library: &'a dyn Library,
    long_lines: LongLines,
    result: Preprocessed,
    output: Expansion,
    /// The file being read, and those that copy it.
    open: Vec<FileId>,
    copies: usize,
    /// Each is read once, however often a file asks for it.
    copybooks: FxHashMap<CopybookRequest, Rc<FileTokens>>,
}

struct WrittenName {
    text: String,
    span: Span,
}

struct CopyStatement {
    name: String,
    span: Span,
    library: Option<String>,
    rules: Vec<ReplacementRule>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct CopybookRequest {
    name: String,
    library: Option<String>,
    from: FileId,
}

struct FileTokens {
    file: FileId,
    format: Format,
    tokens: Vec<Token>,
}

impl Preprocessor<'_> {
    /// Fails only if the program is too long.
    fn program(&mut self, file: FileId, format: Format) -> PreprocessResult<()> {
        let program = self.scan(file, format);
        if find_directive(&program.tokens, "COPY").is_none() {
            self.output.adopt(program.tokens)?;
        } else {
            self.expand(&program)?;
        }
        self.replace()
    }

    fn scan(&mut self, file: FileId, format: Format) -> FileTokens {
        let text = &self.sources.file(file).text;
        let scan = scan(text, file, format, self.long_lines);
        // A copybook that several files ask for is reported on once.
        if self.result.formats.insert(file, format) != Some(format) {
            self.result.overflows.extend(overflows(text, &scan));
            self.result.code_in_sequence_area.extend(code_in_sequence_area(text, &scan));
            self.result.margin_findings.extend(scan.margin_findings);
            self.result.diagnostics.extend(scan.diagnostics);
        }
        FileTokens { file, format, tokens: scan.tokens }
    }

    /// Adds a file to the output, with its copybooks.
    fn expand(&mut self, text: &FileTokens) -> PreprocessResult<()> {
        self.open.push(text.file);
        let mut rest = text.tokens.as_slice();
        while let Some(index) = find_directive(rest, "COPY") {
            let verb = &rest[index];
            self.output.extend(&rest[..index])?;
            rest = &rest[index + 1..];
            self.copies += 1;
            if self.copies > MAX_COPIES {
                let message = format!("this program copies more than {MAX_COPIES} copybooks");
                return Err(Diagnostic::error(codes::BAD_COPY, verb.span, message).into());
            }
            let found = self
                .statement(verb, &mut rest)
                .and_then(|copy| Ok((self.copybook(&copy, text)?, copy.rules)));
            match found {
                Ok((copybook, rules)) => self.copy(&copybook, rules, verb)?,
                Err(diagnostic) => self.result.diagnostics.push(*diagnostic),
            }
        }
        self.open.pop();
        self.output.extend(rest)
    }

    /// Adds a copybook to the output, as the COPY statement that starts with `verb` asks.
    fn copy(
        &mut self,
        copybook: &FileTokens,
        replacing: Vec<ReplacementRule>,
        verb: &Token,
    ) -> PreprocessResult<()> {
        let start = self.output.tokens.len();
        self.expand(copybook)?;
        if verb.is_debugging {
            self.output.tokens[start..].iter_mut().for_each(|token| token.is_debugging = true);
        }
        let start = merge_headers(&mut self.output.tokens, start, verb);
        if replacing.is_empty() {
            return Ok(());
        }
        let mut rules = RuleSet::default();
        rules.push_layer(replacing);
        replace::apply(&rules, &self.output.tokens.split_off(start), &mut self.output)
    }

    /// Parses the rest of a COPY statement. Its period may be left out at the end of a line.
    fn statement(&self, verb: &Token, rest: &mut &[Token]) -> PreprocessResult<CopyStatement> {
        let WrittenName { text: name, span } = self.name(rest).ok_or_else(|| {
            Diagnostic::error(codes::BAD_COPY, verb.span, "`COPY` needs the name of a copybook")
                .help("`COPY` is a reserved word, which brings in another file: `COPY \"record.cpy\".`")
        })?;
        let has_library = take(rest, "OF") || take(rest, "IN");
        let library = if has_library { self.name(rest).map(|name| name.text) } else { None };
        if take(rest, "SUPPRESS") {
            take(rest, "PRINTING");
        }
        if take(rest, "REPLACING") {
            let rules = replace::parse_rules(rest, verb).inspect_err(|_| skip_sentence(rest))?;
            return Ok(CopyStatement { name, span, library, rules });
        }
        if !take(rest, ".") && rest.first().is_some_and(|next| !next.starts_line()) {
            skip_sentence(rest);
            let message = "a period must end this `COPY` statement";
            return Err(Diagnostic::error(codes::BAD_COPY, span, message).into());
        }
        Ok(CopyStatement { name, span, library, rules: Vec::new() })
    }

    /// A literal, or a file name written without quotes, as it is spelt.
    fn name(&self, rest: &mut &[Token]) -> Option<WrittenName> {
        let first = rest.first().filter(|first| first.kind != TokenKind::Period)?;
        if first.kind == TokenKind::Text {
            *rest = &rest[1..];
            return Some(WrittenName { text: first.text.to_string(), span: first.span });
        }
        let mut length = 1 + rest[1..].iter().take_while(|token| token.touches_previous()).count();
        length -= usize::from(rest[length - 1].kind == TokenKind::Period);
        let span = first.span.to(rest[length - 1].span);
        *rest = &rest[length..];
        let spelling = self.sources.text(span);
        // A name that is continued on another line has no spelling in one piece.
        let text = if spelling.contains('\n') { &first.text } else { spelling };
        Some(WrittenName { text: text.to_owned(), span })
    }

    /// Finds and scans the copybook that a statement in the file `from` names.
    fn copybook(
        &mut self,
        copy: &CopyStatement,
        from: &FileTokens,
    ) -> PreprocessResult<Rc<FileTokens>> {
        let CopyStatement { name, span, library, .. } = copy;
        let refusal = |code, message: String| Diagnostic::error(code, *span, message);
        let request =
            CopybookRequest { name: name.clone(), library: library.clone(), from: from.file };
        if !self.copybooks.contains_key(&request) {
            let found =
                self.library.copybook(name, library.as_deref(), &self.sources.file(from.file).name);
            let missing = || {
                refusal(codes::MISSING_COPYBOOK, format!("the copybook `{name}` cannot be found"))
                    .help("Put it beside the program, or name its folder with `-I`.")
            };
            let source =
                found.map_err(|why| refusal(codes::MISSING_COPYBOOK, why))?.ok_or_else(missing)?;
            let format = Format::detect_within(&source.text, from.format);
            let file = self.sources.find(&source.name).unwrap_or_else(|| self.sources.add(source));
            self.result.copybooks.push(FoundCopybook {
                name: name.clone(),
                library: library.clone(),
                from: from.file,
                file,
            });
            let scanned = Rc::new(self.scan(file, format));
            self.copybooks.insert(request.clone(), scanned);
        }
        let copybook = Rc::clone(&self.copybooks[&request]);
        if self.open.contains(&copybook.file) {
            let message = format!("the copybook `{name}` copies itself, which would never end");
            return Err(refusal(codes::BAD_COPY, message).into());
        }
        if self.open.len() > MAX_COPY_DEPTH {
            let message = format!("copybooks are nested more than {MAX_COPY_DEPTH} deep");
            return Err(refusal(codes::BAD_COPY, message).into());
        }
        Ok(copybook)
    }

    /// Carries out the REPLACE statements in the output.
    fn replace(&mut self) -> PreprocessResult<()> {
        if find_directive(&self.output.tokens, "REPLACE").is_none() {
            return Ok(());
        }
        let tokens = std::mem::take(&mut self.output.tokens);
        let mut rules = RuleSet::default();
        let mut rest = tokens.as_slice();
        while let Some(index) = find_directive(rest, "REPLACE") {
            let verb = &rest[index];
            replace::apply(&rules, &rest[..index], &mut self.output)?;
            rest = &rest[index + 1..];
            if !rest.first().is_some_and(|next| next.is_any(&REPLACE_STARTS)) {
                // This is no REPLACE statement. The parser will say what is wrong with the word.
                self.output.add_counted(verb.clone())?;
                continue;
            }
            if take(&mut rest, "LAST") {
                rules.pop_layer();
            } else if !take(&mut rest, "ALSO") {
                rules = RuleSet::default();
            }
            if take(&mut rest, "OFF") {
                take(&mut rest, ".");
                continue;
            }
            match replace::parse_rules(&mut rest, verb) {
                Ok(layer) => rules.push_layer(layer),
                Err(diagnostic) => {
                    self.result.diagnostics.push(*diagnostic);
                    skip_sentence(&mut rest);
                }
            }
        }
        replace::apply(&rules, rest, &mut self.output)
    }
}

/// The words that may follow REPLACE.
const REPLACE_STARTS: [&str; 6] = ["==", "OFF", "ALSO", "LAST", "LEADING", "TRAILING"];

/// The index of the first `word`, COPY or REPLACE, outside the pseudo-text of a REPLACE statement.
fn find_directive(tokens: &[Token], word: &str) -> Option<usize> {
    let mut is_quoted = false;
    let mut is_replacing = false;
    tokens.iter().position(|token| {
        match token.kind {
            TokenKind::Word(WordRole::Reserved) if !is_quoted => {
                is_replacing |= token.text == "REPLACE"
            }
            TokenKind::Symbol if is_replacing => is_quoted ^= token.text == "==",
            TokenKind::Period if !is_quoted => is_replacing = false,
            _ => return false,
        }
        !is_quoted && token.text == word
    })
}

fn skip_sentence(rest: &mut &[Token]) {
    let end = rest.iter().position(|token| token.kind == TokenKind::Period);
    *rest = &rest[end.map_or(rest.len(), |end| end + 1)..];
}

/// Carries out COBOL-68's `01 NAME COPY TEXT.` and `FD NAME COPY TEXT.`, which give the copied
/// entry a new name. The copied tokens are those from `start` on.
///
/// If they start with the same level number or indicator, that and the name after it are dropped.
/// If they start with another level, they are the parts of NAME, whose entry gains a period. Gives
/// the index at which the copied tokens now start.
fn merge_headers(tokens: &mut Vec<Token>, start: usize, verb: &Token) -> usize {
    let level = |token: &Token| token.text.parse::<u8>().ok().filter(|_| token.is_integer());
    let ([.., before, own, name], [first, second, ..]) = tokens.split_at(start) else {
        return start;
    };
    if !before.is(".") || !name.is_word() {
        return start;
    }
    let is_repeated = match (level(own), level(first)) {
        (Some(own), Some(theirs)) if own == theirs && second.is_word() => true,
        (Some(_), Some(_)) => {
            tokens.insert(start, Token { kind: TokenKind::Period, text: ".".into(), ..*verb });
            return start + 1;
        }
        _ => own.is_any(&["FD", "SD", "RD"]) && first.text == own.text,
    };
    if is_repeated {
        tokens.drain(start..start + 2);
    }
    start
}
