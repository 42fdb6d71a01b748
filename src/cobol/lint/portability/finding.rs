//! What a rule says about one place, before the dialect has settled which compilers count.

use super::{Compiler, Compilers, Effect, Remark};
use crate::cobol::diagnostic::{Code, Diagnostic, Fix};
use crate::cobol::dialect::Dialect;
use crate::cobol::span::Span;

pub struct Finding {
    pub span: Span,
    effect: Effect,
    /// What follows "GnuCOBOL would refuse". For `Effect::Differs` it is the whole message.
    what: String,
    help: Option<String>,
    fix: Option<Fix>,
}

impl Finding {
    pub fn new(effect: Effect, span: Span, what: impl Into<String>) -> Self {
        Self { span, effect, what: what.into(), help: None, fix: None }
    }

    /// What every compiler refuses.
    pub fn invalid(span: Span, what: impl Into<String>) -> Self {
        Self::refused(Compilers::ALL, span, what)
    }

    pub fn refused(compilers: Compilers, span: Span, what: impl Into<String>) -> Self {
        Self::new(Effect::RefusedBy(compilers), span, what)
    }

    pub fn beyond(compilers: Compilers, span: Span, what: impl Into<String>) -> Self {
        Self::new(Effect::Beyond(compilers), span, what)
    }

    pub fn differs(span: Span, message: impl Into<String>) -> Self {
        Self::new(Effect::Differs, span, message)
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn fix(self, span: Span, replacement: impl Into<String>) -> Self {
        Self { fix: Some(Fix { span, replacement: replacement.into() }), ..self }
    }

    /// `None` if it is only about Waterloo, and the program is in another dialect.
    pub(super) fn remark(self, code: Code, dialect: Dialect) -> Option<Remark> {
        let relevant = |compilers: Compilers| match dialect {
            Dialect::Waterloo => compilers,
            Dialect::Standard | Dialect::Microsoft => compilers.without(Compiler::Waterloo),
        };
        let effect = match self.effect {
            Effect::RefusedBy(compilers) => Effect::RefusedBy(relevant(compilers)),
            Effect::Beyond(compilers) => Effect::Beyond(relevant(compilers)),
            Effect::Differs => Effect::Differs,
        };
        let message = match effect {
            Effect::RefusedBy(Compilers::NONE) | Effect::Beyond(Compilers::NONE) => return None,
            Effect::RefusedBy(compilers) | Effect::Beyond(compilers) => {
                format!("{compilers} would refuse {}", self.what)
            }
            Effect::Differs => self.what,
        };
        let warning = Diagnostic::warning(code, self.span, message);
        let diagnostic = Diagnostic { help: self.help, fix: self.fix, ..warning };
        Some(Remark { diagnostic, effect, dialect })
    }
}
