//! Reading a program with its copybooks.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::codes;
use super::expansion::{Expansion, Outcome};
use super::finish::{finish, take_idle};
use super::format::Format;
use super::label::Overflow;
use super::line::LongLines;
use super::replace::{self, take};
use super::rules::{Rule, Rules};
use super::scan::scan;
use super::token::{Kind, Token};
use super::vocabulary::Role;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::Library;
use crate::cobol::span::{FileId, Sources, Span};

/// How deep copybooks may copy one another.
const MAX_COPY_DEPTH: usize = 32;
/// The most COPY statements that one program may carry out.
const MAX_COPIES: usize = 10_000;

#[derive(Default)]
pub struct Reading {
    /// The last is `Kind::End`. It is the only one if the program is too long.
    pub tokens: Vec<Token>,
    /// The format in which the program and each of its copybooks was read.
    pub formats: FxHashMap<FileId, Format>,
    pub overflows: Vec<Overflow>,
    /// What was ignored in the sequence area, though it reads as code.
    pub code_in_margin: Vec<Span>,
    /// The tokens of debugging lines that are turned off.
    pub idle_tokens: Vec<Span>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn read(
    sources: &mut Sources,
    file: FileId,
    format: Format,
    long_lines: LongLines,
    library: &dyn Library,
) -> Reading {
    let mut reader = Reader {
        sources,
        library,
        long_lines,
        reading: Reading::default(),
        output: Expansion::default(),
        open: Vec::new(),
        copies: 0,
        copybooks: FxHashMap::default(),
    };
    if let Err(refusal) = reader.program(file, format) {
        reader.reading.diagnostics.push(*refusal);
        reader.output.tokens = Vec::new();
    }
    let idle_tokens = take_idle(&mut reader.output.tokens);
    Reading { tokens: finish(reader.output.tokens, file), idle_tokens, ..reader.reading }
}

struct Reader<'a> {
    sources: &'a mut Sources,
    library: &'a dyn Library,
    long_lines: LongLines,
    reading: Reading,
    output: Expansion,
    /// The file being read, and those that copy it.
    open: Vec<FileId>,
    copies: usize,
    /// Each is read once, however often a file asks for it.
    copybooks: FxHashMap<Request, Rc<Scanned>>,
}

struct Copy {
    name: String,
    span: Span,
    library: Option<String>,
    rules: Vec<Rule>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Request {
    name: String,
    library: Option<String>,
    from: FileId,
}

struct Scanned {
    file: FileId,
    format: Format,
    tokens: Vec<Token>,
}

impl Reader<'_> {
    /// Mistakes are noted and passed over. Only a program that is too long is given up.
    fn program(&mut self, file: FileId, format: Format) -> Outcome<()> {
        let program = self.scan(file, format);
        if position_of(&program.tokens, "COPY").is_none() {
            self.output.adopt(program.tokens)?;
        } else {
            self.expand(&program)?;
        }
        self.replace()
    }

    fn scan(&mut self, file: FileId, format: Format) -> Scanned {
        let scan = scan(&self.sources.file(file).text, file, format, self.long_lines);
        if self.reading.formats.insert(file, format) != Some(format) {
            self.reading.overflows.extend(scan.overflows);
            self.reading.code_in_margin.extend(scan.code_in_margin);
            self.reading.diagnostics.extend(scan.diagnostics);
        }
        Scanned { file, format, tokens: scan.tokens }
    }

    /// Adds a file to the output, with its copybooks.
    fn expand(&mut self, text: &Scanned) -> Outcome<()> {
        self.open.push(text.file);
        let mut rest = text.tokens.as_slice();
        while let Some(index) = position_of(rest, "COPY") {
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
                Err(diagnostic) => self.reading.diagnostics.push(*diagnostic),
            }
        }
        self.open.pop();
        self.output.extend(rest)
    }

    fn copy(&mut self, copybook: &Scanned, replacing: Vec<Rule>, verb: &Token) -> Outcome<()> {
        let start = self.output.tokens.len();
        self.expand(copybook)?;
        if verb.is_debugging {
            self.output.tokens[start..].iter_mut().for_each(|token| token.is_debugging = true);
        }
        let start = merge_headers(&mut self.output.tokens, start, verb);
        if replacing.is_empty() {
            return Ok(());
        }
        let mut rules = Rules::default();
        rules.push_layer(replacing);
        replace::apply(&rules, &self.output.tokens.split_off(start), &mut self.output)
    }

    fn statement(&self, verb: &Token, rest: &mut &[Token]) -> Outcome<Copy> {
        let (name, span) = self.name(rest).ok_or_else(|| {
            Diagnostic::error(codes::BAD_COPY, verb.span, "`COPY` needs the name of a copybook")
                .help("`COPY` is a reserved word, which brings in another file: `COPY \"record.cpy\".`")
        })?;
        let has_library = take(rest, "OF") || take(rest, "IN");
        let library = if has_library { self.name(rest).map(|(name, _)| name) } else { None };
        if take(rest, "SUPPRESS") {
            take(rest, "PRINTING");
        }
        if take(rest, "REPLACING") {
            let rules = replace::rules(rest, verb).inspect_err(|_| skip_sentence(rest))?;
            return Ok(Copy { name, span, library, rules });
        }
        if !take(rest, ".") && rest.first().is_some_and(|next| !next.starts_line()) {
            skip_sentence(rest);
            let message = "a period must end this `COPY` statement";
            return Err(Diagnostic::error(codes::BAD_COPY, span, message).into());
        }
        Ok(Copy { name, span, library, rules: Vec::new() })
    }

    /// A literal, or a file name written without quotes, as it is spelt.
    fn name(&self, rest: &mut &[Token]) -> Option<(String, Span)> {
        let first = rest.first().filter(|first| first.kind != Kind::Period)?;
        if first.kind == Kind::Text {
            *rest = &rest[1..];
            return Some((first.text.to_string(), first.span));
        }
        let mut length = 1 + rest[1..].iter().take_while(|token| token.touches_previous()).count();
        length -= usize::from(rest[length - 1].kind == Kind::Period);
        let span = first.span.to(rest[length - 1].span);
        *rest = &rest[length..];
        let spelling = self.sources.text(span);
        Some((if spelling.contains('\n') { &first.text } else { spelling }.to_owned(), span))
    }

    fn copybook(&mut self, copy: &Copy, from: &Scanned) -> Outcome<Rc<Scanned>> {
        let Copy { name, span, library, .. } = copy;
        let refusal = |code, message: String| Diagnostic::error(code, *span, message);
        let request = Request { name: name.clone(), library: library.clone(), from: from.file };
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
    fn replace(&mut self) -> Outcome<()> {
        if position_of(&self.output.tokens, "REPLACE").is_none() {
            return Ok(());
        }
        let tokens = std::mem::take(&mut self.output.tokens);
        let mut rules = Rules::default();
        let mut rest = tokens.as_slice();
        while let Some(index) = position_of(rest, "REPLACE") {
            let verb = &rest[index];
            replace::apply(&rules, &rest[..index], &mut self.output)?;
            rest = &rest[index + 1..];
            if !rest.first().is_some_and(|next| next.is_any(&REPLACE_STARTS)) {
                self.output.put_back(verb.clone())?;
                continue;
            }
            if take(&mut rest, "LAST") {
                rules.pop_layer();
            } else if !take(&mut rest, "ALSO") {
                rules = Rules::default();
            }
            if take(&mut rest, "OFF") {
                take(&mut rest, ".");
                continue;
            }
            match replace::rules(&mut rest, verb) {
                Ok(layer) => rules.push_layer(layer),
                Err(diagnostic) => {
                    self.reading.diagnostics.push(*diagnostic);
                    skip_sentence(&mut rest);
                }
            }
        }
        replace::apply(&rules, rest, &mut self.output)
    }
}

const REPLACE_STARTS: [&str; 6] = ["==", "OFF", "ALSO", "LAST", "LEADING", "TRAILING"];

/// Where a reserved word first stands outside pseudo-text.
fn position_of(tokens: &[Token], word: &str) -> Option<usize> {
    let mut is_quoted = false;
    let mut is_replacing = false;
    tokens.iter().position(|token| {
        match token.kind {
            Kind::Word(Role::Reserved) if !is_quoted => is_replacing |= token.text == "REPLACE",
            Kind::Symbol if is_replacing => is_quoted ^= token.text == "==",
            Kind::Period if !is_quoted => is_replacing = false,
            _ => return false,
        }
        !is_quoted && token.text == word
    })
}

fn skip_sentence(rest: &mut &[Token]) {
    let end = rest.iter().position(|token| token.kind == Kind::Period);
    *rest = &rest[end.map_or(rest.len(), |end| end + 1)..];
}

/// COBOL-68's `01 NAME COPY TEXT.` gives the copied record a new name. The copied tokens are those
/// from `start` on. Drops those that the program has already said, and returns where the rest start.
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
            tokens.insert(start, Token { kind: Kind::Period, text: ".".into(), ..*verb });
            return start + 1;
        }
        _ => own.is_any(&["FD", "SD", "RD"]) && first.text == own.text,
    };
    if is_repeated {
        tokens.drain(start..start + 2);
    }
    start
}
