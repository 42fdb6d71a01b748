//! Errors, warnings and notices: what every stage has to say about a program.
//!
//! A diagnostic is plain data, which the front ends lay out. Its code has an entry in
//! `docs/messages`. The code of an error or a notice is declared in its stage's `codes.rs`, and
//! that of a warning has a row in the table of `lint`.

use super::span::Span;

/// The stable name of a kind of message, which `help CODE` explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Code(pub &'static str);

/// Declares a stage's codes as constants, and `ALL` for the test that each is explained.
macro_rules! codes {
    ($($name:ident = $text:literal,)*) => {
        use $crate::cobol::diagnostic::Code;
        $(pub const $name: Code = Code($text);)*
        #[cfg(test)]
        pub const ALL: &[Code] = &[$($name),*];
    };
}
pub(crate) use codes;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// The program cannot run, or cannot go on.
    Error,
    /// The program runs, but may not do what was meant.
    Warning,
    /// The run lost data silently, as COBOL says it must, and went on.
    Notice,
}

/// An edit that mends the mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub span: Span,
    pub replacement: String,
}

/// Another place that explains the mistake, with a short label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RelatedSpan {
    pub span: Span,
    pub label: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: Code,
    /// The cause, which need not be where it was noticed.
    pub span: Span,
    /// What is wrong: one plain sentence, starting in lower case, with no final period.
    pub message: String,
    /// What to do about it, in whole sentences.
    pub help: Option<String>,
    pub related: Vec<RelatedSpan>,
    pub fix: Option<Fix>,
}

impl Diagnostic {
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Self {
        let message = message.into();
        Self {
            severity: Severity::Error,
            code,
            span,
            message,
            help: None,
            related: Vec::new(),
            fix: None,
        }
    }

    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(code, span, message) }
    }

    pub fn notice(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Notice, ..Self::error(code, span, message) }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn related(mut self, span: Span, label: impl Into<String>) -> Self {
        self.related.push(RelatedSpan { span, label: label.into() });
        self
    }

    pub fn fix(self, span: Span, replacement: impl Into<String>) -> Self {
        Self { fix: Some(Fix { span, replacement: replacement.into() }), ..self }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// The candidate that `word` is most likely a slip for, in any letter case.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_ascii_uppercase();
    // One edit is allowed for every three letters, and at least one letter must be kept.
    let allowed = (word.len() / 3).clamp(1, 3);
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= allowed)
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_ascii_uppercase()), candidate))
        .filter(|&(distance, _)| distance <= allowed && distance < word.len())
        .min()
        .map(|(_, candidate)| candidate)
}
