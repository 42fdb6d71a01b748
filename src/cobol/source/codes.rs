//! The kinds of mistake that are found while reading the source.

crate::cobol::diagnostic::codes! {
    PAST_COLUMN_72 = "past-column-72",
    CODE_IN_MARGIN = "code-in-margin",
    BAD_LITERAL = "bad-literal",
    BAD_DIRECTIVE = "bad-directive",
    BAD_COPY = "bad-copy",
    MISSING_COPYBOOK = "missing-copybook",
}
