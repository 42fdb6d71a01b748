//! Reading a program with its copybooks.

use super::codes;
use super::finish::finish;
use super::format::Format;
use super::line::LongLines;
use super::replace::{self, MAX_TOKENS, Rule, take};
use super::scan::{Overflow, scan};
use super::token::{Kind, Token};
use super::vocabulary::Role;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::Library;
use crate::cobol::span::{FileId, Sources, Span};

/// How deep copybooks may copy one another.
pub const MAX_COPY_DEPTH: usize = 32;
/// The most COPY statements that one program may carry out.
pub const MAX_COPIES: usize = 10_000;

#[derive(Default)]
pub struct Reading {
    /// The last is `Kind::End`.
    pub tokens: Vec<Token>,
    pub overflows: Vec<Overflow>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn read(
    sources: &mut Sources,
    file: FileId,
    format: Format,
    long_lines: LongLines,
    library: &dyn Library,
) -> Reading {
    let reading = Reading::default();
    let mut reader = Reader { sources, library, long_lines, reading, open: Vec::new(), copies: 0 };
    let tokens = reader.file(file, format);
    let mut tokens = reader.replace(tokens);
    if tokens.len() > MAX_TOKENS {
        let message = format!("this program is too long: it has over {MAX_TOKENS} words");
        let span = tokens[MAX_TOKENS].span;
        reader.reading.diagnostics.push(Diagnostic::error(codes::BAD_COPY, span, message));
        tokens.clear();
    }
    Reading { tokens: finish(tokens, file), ..reader.reading }
}

struct Reader<'a> {
    sources: &'a mut Sources,
    library: &'a dyn Library,
    long_lines: LongLines,
    reading: Reading,
    /// The file being read, and those that copy it.
    open: Vec<FileId>,
    copies: usize,
}

struct Copy {
    name: String,
    span: Span,
    library: Option<String>,
    rules: Vec<Rule>,
}

type Outcome<T> = Result<T, Box<Diagnostic>>;

impl Reader<'_> {
    fn file(&mut self, file: FileId, format: Format) -> Vec<Token> {
        let scan = scan(&self.sources.file(file).text, file, format, self.long_lines);
        self.reading.overflows.extend(scan.overflows);
        self.reading.diagnostics.extend(scan.diagnostics);
        if position_of(&scan.tokens, "COPY").is_none() {
            return scan.tokens;
        }
        self.open.push(file);
        let mut output = Vec::new();
        let mut rest = scan.tokens.as_slice();
        while let Some(index) = position_of(rest, "COPY").filter(|_| output.len() <= MAX_TOKENS) {
            let verb = &rest[index];
            output.extend_from_slice(&rest[..index]);
            rest = &rest[index + 1..];
            let copied = self.statement(verb, &mut rest).and_then(|copy| {
                let tokens = self.copybook(&copy, file, format)?;
                Ok((tokens, copy.rules))
            });
            match copied {
                Ok((mut tokens, rules)) => {
                    tokens.iter_mut().for_each(|token| token.is_debugging |= verb.is_debugging);
                    let repeated = merge_headers(&mut output, &tokens, verb);
                    replace::apply(&rules, &tokens[repeated..], &mut output);
                }
                Err(diagnostic) => self.reading.diagnostics.push(*diagnostic),
            }
        }
        output.extend_from_slice(rest);
        self.open.pop();
        output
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

    fn copybook(&mut self, copy: &Copy, from: FileId, format: Format) -> Outcome<Vec<Token>> {
        let Copy { name, span, .. } = copy;
        let refusal = |code, message: String| Diagnostic::error(code, *span, message);
        self.copies += 1;
        if self.copies > MAX_COPIES {
            if self.copies > MAX_COPIES + 1 {
                return Ok(Vec::new());
            }
            let message = format!("this program copies more than {MAX_COPIES} copybooks");
            return Err(refusal(codes::BAD_COPY, message).into());
        }
        let found =
            self.library.copybook(name, copy.library.as_deref(), &self.sources.file(from).name);
        let source =
            found.map_err(|reason| refusal(codes::MISSING_COPYBOOK, reason))?.ok_or_else(|| {
                refusal(codes::MISSING_COPYBOOK, format!("the copybook `{name}` cannot be found"))
                    .help("Put it beside the program, or name its folder with `-I`.")
            })?;
        let format = Format::detect_within(&source.text, format);
        let file = self.sources.find(&source.name).unwrap_or_else(|| self.sources.add(source));
        if self.open.contains(&file) {
            let message = format!("the copybook `{name}` copies itself, which would never end");
            return Err(refusal(codes::BAD_COPY, message).into());
        }
        if self.open.len() > MAX_COPY_DEPTH {
            let message = format!("copybooks are nested more than {MAX_COPY_DEPTH} deep");
            return Err(refusal(codes::BAD_COPY, message).into());
        }
        Ok(self.file(file, format))
    }

    fn replace(&mut self, tokens: Vec<Token>) -> Vec<Token> {
        if position_of(&tokens, "REPLACE").is_none() {
            return tokens;
        }
        let mut output = Vec::new();
        // Each REPLACE ALSO puts its rules before those in force.
        let mut layers: Vec<Vec<Rule>> = Vec::new();
        let mut rest = tokens.as_slice();
        while let Some(index) = position_of(rest, "REPLACE") {
            let verb = &rest[index];
            replace::apply(&layers.concat(), &rest[..index], &mut output);
            rest = &rest[index + 1..];
            if !rest.first().is_some_and(|next| next.is_any(&REPLACE_STARTS)) {
                output.push(verb.clone());
                continue;
            }
            if take(&mut rest, "LAST") {
                layers.drain(..layers.len().min(1));
            } else if !take(&mut rest, "ALSO") {
                layers.clear();
            }
            if take(&mut rest, "OFF") {
                take(&mut rest, ".");
                continue;
            }
            match replace::rules(&mut rest, verb) {
                Ok(rules) => layers.insert(0, rules),
                Err(diagnostic) => {
                    self.reading.diagnostics.push(*diagnostic);
                    skip_sentence(&mut rest);
                }
            }
        }
        replace::apply(&layers.concat(), rest, &mut output);
        output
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

/// COBOL-68's `01 NAME COPY TEXT.` gives the copied record a new name. Returns how many of the
/// copied tokens the program has already said.
fn merge_headers(output: &mut Vec<Token>, copied: &[Token], verb: &Token) -> usize {
    let level = |token: &Token| token.text.parse::<u8>().ok().filter(|_| token.is_integer());
    let ([.., before, own, name], [first, second, ..]) = (output.as_slice(), copied) else {
        return 0;
    };
    if !before.is(".") || !name.is_word() {
        return 0;
    }
    match (level(own), level(first)) {
        (Some(own), Some(theirs)) if own == theirs && second.is_word() => 2,
        (Some(_), Some(_)) => {
            output.push(Token { kind: Kind::Period, text: ".".into(), ..*verb });
            0
        }
        _ if own.is_any(&["FD", "SD", "RD"]) && first.text == own.text => 2,
        _ => 0,
    }
}
