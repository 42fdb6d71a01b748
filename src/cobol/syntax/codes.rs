//! The kinds of mistake that the parser finds.

pub use crate::cobol::source::codes::BAD_LITERAL;

crate::cobol::diagnostic::codes! {
    SYNTAX = "syntax",
    MISSING_PERIOD = "missing-period",
    STRAY_PERIOD = "stray-period",
    MISSING_TERMINATOR = "missing-terminator",
    STRAY_TERMINATOR = "stray-terminator",
    MISSPELT_WORD = "misspelt-word",
    UNKNOWN_VERB = "unknown-verb",
    RESERVED_WORD = "reserved-word",
    BAD_NAME = "bad-name",
    OTHER_LANGUAGE = "other-language",
    CURLY_QUOTES = "curly-quotes",
    UNCLOSED_LITERAL = "unclosed-literal",
    UNCLOSED_BRACKET = "unclosed-bracket",
    MISSING_HEADER = "missing-header",
    MISPLACED = "misplaced",
    BAD_LEVEL_NUMBER = "bad-level-number",
    REPEATED_CLAUSE = "repeated-clause",
    NOT_A_PROGRAM = "not-a-program",
    NOT_SUPPORTED = "not-supported",
    TOO_DEEP = "too-deep",
}
