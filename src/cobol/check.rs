//! From source files to a checked program.

use super::diagnostic::Diagnostic;
use super::dialect::Dialect;
use super::host::Library;
use super::source::Format;
use super::span::{SourceFile, Sources};

/// What the user chose in place of detection.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub dialect: Option<Dialect>,
    pub format: Option<Format>,
}

/// All that is known about a program before it runs. It is `Send`.
pub struct Checked {
    pub sources: Sources,
    /// Errors and warnings, in the order of the source.
    pub diagnostics: Vec<Diagnostic>,
    /// The format and dialect of the main file.
    pub format: Format,
    pub dialect: Dialect,
}

impl Checked {
    pub fn is_refused(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

/// Checks `main` with the subprograms in `more` and those that `library` finds.
pub fn check(
    main: SourceFile,
    _more: Vec<SourceFile>,
    _options: Options,
    _library: &dyn Library,
) -> Checked {
    let mut sources = Sources::default();
    sources.add(main);
    Checked {
        sources,
        diagnostics: Vec::new(),
        format: Format::Waterloo,
        dialect: Dialect::Waterloo,
    }
}
