//! Names.

use smol_str::SmolStr;

use crate::cobol::span::Span;

/// A user's word in upper case. The span gives its spelling.
#[derive(Clone, Debug, Default)]
pub struct Name {
    pub text: SmolStr,
    pub span: Span,
}

/// `A OF B IN C`.
#[derive(Clone, Debug)]
pub struct QualifiedName {
    pub name: Name,
    pub qualifiers: Vec<Name>,
}

impl QualifiedName {
    pub fn span(&self) -> Span {
        self.qualifiers.last().map_or(self.name.span, |last| self.name.span.to(last.span))
    }
}

impl From<Name> for QualifiedName {
    fn from(name: Name) -> Self {
        Self { name, qualifiers: Vec::new() }
    }
}
