//! Repairing tokens before the parse.
//!
//! Some mistakes show in a few tokens, without the grammar: the operators and comments of other
//! languages, broken literals, and words that are wrongly split or joined. Each is reported, and
//! its tokens are replaced by those that were meant, so that the parser does not stumble there too.

use smol_str::{SmolStr, format_smolstr};

use super::codes;
use super::wording::{in_case_of, not_supported, spelling};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::{Spacing, Token, TokenKind, WordRole, role};
use crate::cobol::span::{Sources, Span, end_of};

/// How many tokens before an unclosed literal are searched for a literal that ended too early.
const LOOK_BACK: usize = 20;

struct Repairer<'a> {
    sources: &'a Sources,
    output: Vec<Token>,
    diagnostics: Vec<Diagnostic>,
    /// The position of the first PROCEDURE DIVISION, or else the end.
    procedures: usize,
}

/// Gives an error for each repair.
pub fn repair_tokens(tokens: &mut Vec<Token>, sources: &Sources) -> Vec<Diagnostic> {
    let is_header = |pair: &[Token]| pair[0].is("PROCEDURE") && pair[1].is("DIVISION");
    let procedures = tokens.windows(2).position(is_header).unwrap_or(tokens.len());
    let mut repairer =
        Repairer { sources, output: Vec::new(), diagnostics: Vec::new(), procedures };
    // The tokens before `kept` are in the output; a text with no mistake is never copied.
    let mut kept = 0;
    let mut position = 0;
    while position + 1 < tokens.len() {
        let Some(repair) = repairer.repair(&tokens[..position], &tokens[position..]) else {
            position += 1;
            continue;
        };
        repairer.output.extend_from_slice(&tokens[kept..position]);
        repairer.output.extend(repair.tokens);
        repairer.diagnostics.push(repair.diagnostic);
        position += repair.length;
        kept = position;
    }
    if kept > 0 {
        repairer.output.extend_from_slice(&tokens[kept..]);
        *tokens = repairer.output;
    }
    repairer.diagnostics
}

struct Repair {
    /// How many tokens are replaced.
    length: usize,
    tokens: Vec<Token>,
    diagnostic: Diagnostic,
}

impl Repairer<'_> {
    /// `rest` has at least two tokens, since it ends with `TokenKind::End`.
    fn repair(&self, before: &[Token], rest: &[Token]) -> Option<Repair> {
        match rest[0].kind {
            TokenKind::Unclosed => Some(self.unclosed_literal(before, &rest[0])),
            TokenKind::CurlyQuoted => Some(curly_quotes(&rest[0])),
            TokenKind::Symbol => self.symbol(before, rest),
            TokenKind::Word(_) => self.word(before, rest),
            TokenKind::Number
            | TokenKind::Text
            | TokenKind::Hex
            | TokenKind::Picture
            | TokenKind::Period
            | TokenKind::Comma
            | TokenKind::End => None,
        }
    }

    /// The literal is taken to end with its line, but for a final period, which ends the sentence.
    fn unclosed_literal(&self, before: &[Token], token: &Token) -> Repair {
        let text = token.text.trim_end();
        let quote = text.chars().find(|mark| matches!(mark, '"' | '\'')).unwrap_or('"');
        let inside = text.strip_suffix('.').unwrap_or(text);
        let written = self.sources.text(token.span).trim_end();
        let end = token.span.start
            + (written.len() - (text.len() - inside.len()).min(written.len())) as u32;
        let span = Span { end, ..token.span };
        let mistake =
            Diagnostic::error(codes::UNCLOSED_LITERAL, span, "this text has no closing quote");
        let other = if quote == '"' { '\'' } else { '"' };
        let line = before.iter().rev().take_while(|earlier| {
            self.sources.line_number(earlier.span) == self.sources.line_number(token.span)
        });
        let diagnostic = if line.take(LOOK_BACK).any(|earlier| earlier.kind == TokenKind::Text)
            && token.touches_previous()
        {
            mistake.help(format!("A {quote} inside the text ends it early. Write that one twice, or put {other} around the text."))
        } else if inside.len() > 1 && inside.ends_with([other, '”', '’']) {
            let last = inside.chars().last().map_or(0, char::len_utf8) as u32;
            mistake
                .help(format!("It opens with {quote}, so it must close with {quote} too."))
                .fix(Span { start: end.saturating_sub(last), ..span }, quote)
        } else {
            mistake.help(format!("End it with {quote} on the same line.")).fix(end_of(span), quote)
        };
        let mut tokens = vec![Token { kind: TokenKind::Text, text: " ".into(), span, ..*token }];
        if inside.len() < text.len() {
            tokens.push(Token {
                kind: TokenKind::Period,
                text: ".".into(),
                span: end_of(span),
                spacing: Spacing::Touching,
                ..*token
            });
        }
        Repair { length: 1, tokens, diagnostic }
    }

    fn symbol(&self, before: &[Token], rest: &[Token]) -> Option<Repair> {
        let first = &rest[0];
        let second = &rest[1];
        let pair = if second.touches_previous() { second.word() } else { "" };
        let (length, meant) = match (first.text.as_str(), pair) {
            ("==", "=") => (2, "="),
            ("==", _) => (1, "="),
            ("!=", _) => (1, "NOT ="),
            ("!", _)
                if second.touches_previous() && !second.is(".") && !first.touches_previous() =>
            {
                (1, "NOT")
            }
            ("=>", _) => (1, ">="),
            ("=<", _) => (1, "<="),
            ("&&", _) => (1, "AND"),
            ("||", _) => (1, "OR"),
            ("[", _) => (1, "("),
            ("]", _) => (1, ")"),
            ("×", _) => (1, "*"),
            ("÷", _) => (1, "/"),
            ("–" | "−", _) => (1, "-"),
            ("/", "/" | "*") | ("-", "-") | ("#", _) if !first.touches_previous() => {
                return Some(self.foreign_comment(rest, if first.is("#") { 1 } else { 2 }));
            }
            ("+", "+") | ("-", "-") if first.touches_previous() => {
                return self.increment(before, rest);
            }
            _ => return None,
        };
        let span = first.span.to(rest[length - 1].span);
        let message = format!("COBOL writes `{meant}` for `{}`", self.sources.text(span));
        let diagnostic = Diagnostic::error(codes::OTHER_LANGUAGE, span, message)
            .help(format!("Put `{meant}` in its place."));
        let is_word = meant.starts_with(char::is_alphabetic);
        let lead = if is_word && first.touches_previous() { " " } else { "" };
        let trail = if is_word && rest[length].touches_previous() { " " } else { "" };
        let diagnostic = diagnostic.fix(span, format!("{lead}{meant}{trail}"));
        Some(Repair { length, tokens: words(meant, first), diagnostic })
    }

    fn foreign_comment(&self, rest: &[Token], mark_length: usize) -> Repair {
        let span = rest[0].span.to(rest[mark_length - 1].span);
        let message = format!("a remark starts with `*>`, not `{}`", self.sources.text(span));
        let diagnostic = Diagnostic::error(codes::OTHER_LANGUAGE, span, message)
            .help("Everything from `*>` to the end of the line is ignored.")
            .fix(span, "*>");
        let length = 1 + rest[1..].iter().take_while(|token| !token.starts_line()).count();
        Repair { length, tokens: Vec::new(), diagnostic }
    }

    /// `N++` and `N--`.
    fn increment(&self, before: &[Token], rest: &[Token]) -> Option<Repair> {
        let item = before.last().filter(|item| item.is_word())?;
        let span = item.span.to(rest[1].span);
        let name = spelling(item, self.sources);
        let verb = if rest[0].is("+") { "ADD 1 TO" } else { "SUBTRACT 1 FROM" };
        let statement = format!("{} {name}", in_case_of(verb, &name));
        let message = format!("COBOL has no `{}` operator", rest[0].text.repeat(2));
        let diagnostic = Diagnostic::error(codes::OTHER_LANGUAGE, span, message)
            .help(format!("Write `{statement}`."))
            .fix(span, statement);
        Some(Repair { length: 2, tokens: Vec::new(), diagnostic })
    }

    /// Words that are split, joined or borrowed from another language. A program may have a name
    /// such as ELSE-IF of its own, so most are repaired only where the layout shows what was meant.
    fn word(&self, before: &[Token], rest: &[Token]) -> Option<Repair> {
        let first = &rest[0];
        let second = &rest[1];
        let ends_line =
            |index: usize| rest.get(index).is_none_or(|next| next.starts_line() || next.is("."));
        let follows_at = || before.last().is_some_and(|last| last.is_any(&["AT", "NOT"]));
        let (length, meant): (usize, SmolStr) = match first.text.as_str() {
            "EXEC" | "EXECUTE" => return embedded_language(rest),
            "END"
                if second.kind == TokenKind::Word(WordRole::Verb)
                    && !second.starts_line()
                    && ends_line(2)
                    && !follows_at() =>
            {
                let joined = format_smolstr!("END-{}", second.text);
                (2, Some(joined).filter(|joined| role(joined) == WordRole::Reserved)?)
            }
            "WORKING" | "LOCAL" if second.is("STORAGE") => {
                (2, format_smolstr!("{}-STORAGE", first.text))
            }
            "PROGRAM" if second.is("ID") && first.starts_line() => (2, "PROGRAM-ID".into()),
            "FILE" if second.is("CONTROL") && first.starts_line() => (2, "FILE-CONTROL".into()),
            "INPUT" if second.is("OUTPUT") && rest[2].is("SECTION") => (2, "INPUT-OUTPUT".into()),
            "GOTO" | "GO-TO"
                if first.starts_line()
                    && second.is_word()
                    && !second.starts_line()
                    && !second.is_any(&["PIC", "SECTION"]) =>
            {
                (1, "GO TO".into())
            }
            "ELSEIF" | "ELSIF" | "ELIF" | "ELSE-IF" if first.starts_line() && !ends_line(1) => {
                (1, "ELSE IF".into())
            }
            "IDENTIFICATION-DIVISION"
            | "ENVIRONMENT-DIVISION"
            | "DATA-DIVISION"
            | "PROCEDURE-DIVISION"
            | "WORKING-STORAGE-SECTION"
            | "FILE-SECTION"
            | "INPUT-OUTPUT-SECTION"
                if first.starts_line() && second.is(".") && before.len() < self.procedures =>
            {
                let (head, last) = first.text.rsplit_once('-')?;
                (1, format_smolstr!("{head} {last}"))
            }
            _ => return None,
        };
        let span = first.span.to(rest[length - 1].span);
        let written = self.sources.text(span);
        let cased = in_case_of(&meant, written);
        let diagnostic = Diagnostic::error(
            codes::MISSPELT_WORD,
            span,
            format!("`{written}` is written `{cased}`"),
        )
        .help(format!("Put `{cased}` in its place."))
        .fix(span, cased);
        Some(Repair { length, tokens: words(&meant, first), diagnostic })
    }
}

/// The tokens of `text`, in the place of `model`.
fn words(text: &str, model: &Token) -> Vec<Token> {
    let token = |(index, word): (usize, &str)| Token {
        kind: if word.starts_with(char::is_alphabetic) {
            TokenKind::Word(role(word))
        } else {
            TokenKind::Symbol
        },
        text: word.into(),
        spacing: if index == 0 { model.spacing } else { Spacing::Blank },
        ..*model
    };
    text.split(' ').enumerate().map(token).collect()
}

fn curly_quotes(token: &Token) -> Repair {
    let mut marks = token.text.trim_end().chars();
    marks.next();
    let inside = marks.as_str().trim_end_matches(['”', '“', '″', '"', '’', '‘', '´', '`', '\'']);
    let straight = format!("\"{}\"", inside.replace('"', "\"\""));
    let diagnostic = Diagnostic::error(
        codes::CURLY_QUOTES,
        token.span,
        "these are not the straight quotes that COBOL needs",
    )
    .help("Word processors and web pages curl their quotes. Type them again as \" or '.")
    .fix(token.span, straight);
    Repair {
        length: 1,
        tokens: vec![Token { kind: TokenKind::Text, text: inside.into(), ..*token }],
        diagnostic,
    }
}

/// `EXEC SQL … END-EXEC`, which is refused as a whole.
fn embedded_language(rest: &[Token]) -> Option<Repair> {
    let language = Some(&rest[1])
        .filter(|word| word.is_any(&["SQL", "CICS", "DLI", "SQLIMS", "HTML", "ORACLE"]))?;
    let end = rest.iter().position(|token| token.is("END-EXEC"));
    let diagnostic = not_supported(
        rest[0].span.to(language.span),
        &format!("`EXEC {}`", language.text),
    )
    .help(
        "It needs a precompiler and a system outside COBOL. To keep records, use an indexed file.",
    );
    Some(Repair {
        length: end.map_or(rest.len() - 1, |end| end + 1),
        tokens: Vec::new(),
        diagnostic,
    })
}
