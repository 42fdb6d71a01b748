//! The codes of a run's errors and notices, apart from those about files. Each has its page in
//! `docs/messages`.

crate::cobol::diagnostic::codes! {
    SUBSCRIPT_OUT_OF_RANGE = "subscript-out-of-range",
    SLICE_OUT_OF_RANGE = "slice-out-of-range",
    NOT_DIGITS = "not-digits",
    NEVER_GIVEN_A_VALUE = "never-given-a-value",
    MISSING_PROGRAM = "missing-program",
    MISSING_ARGUMENT = "missing-argument",
    RECURSION = "recursion",
    END_OF_INPUT = "end-of-input",
    REPORT_NOT_INITIATED = "report-not-initiated",
    SORT_FAILED = "sort-failed",
    DIGITS_LOST = "digits-lost",
    SIGN_LOST = "sign-lost",
    NO_RESULT = "no-result",
    TYPED_NUMBER = "typed-number",
}
