//! `past-column-72`: a line of a fixed-format file goes on where the format stops reading.
//!
//! **What it finds.** Text past column 72 that had to be read for the program to make sense, or
//! that was ignored though it does not look like a label. Each file draws one warning, at the
//! first.
//!
//! **Why that is bad.** Other compilers cut every line there. And what was ignored may be the end
//! of a statement, which still compiles without it.
//!
//! **When it is wrong.** Columns 73 to 80 may hold anything, such as a remark.

use super::context::LintContext;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::source::{MarginFinding, codes};

/// It is also the code of the error for such a line in a file with sequence numbers.
pub const CODE: Code = codes::PAST_COLUMN_72;

pub fn check(context: &LintContext) -> Vec<Diagnostic> {
    context.margin_findings.iter().copied().filter_map(warning).collect()
}

fn warning(finding: MarginFinding) -> Option<Diagnostic> {
    Some(match finding {
        MarginFinding::LongLinesReadWhole { first, count } => {
            let message = format!("{} past column 72, and was read whole", long_lines(count));
            Diagnostic::warning(CODE, first, message)
                .help("Other compilers stop reading at column 72. Break long lines, or put `>>SOURCE FORMAT IS FREE` at the top.")
        }
        MarginFinding::LongLinesCut { first, count } => {
            let message =
                format!("{} past column 72, and what lies beyond is ignored", long_lines(count));
            Diagnostic::warning(CODE, first, message).help(
                "If it is code, move it to the next line. If it is a remark, put `*>` before it.",
            )
        }
        MarginFinding::StarredTag(_)
        | MarginFinding::StartsLeftOfMargin { .. }
        | MarginFinding::CodeInSequenceArea { .. }
        | MarginFinding::IgnoredProse { .. } => return None,
    })
}

fn long_lines(count: usize) -> String {
    match count {
        1 => "this line runs".to_owned(),
        _ => format!("this line, the first of {count}, runs"),
    }
}

#[cfg(test)]
mod tests {
    use super::CODE;
    use crate::cobol::diagnostic::Diagnostic;
    use crate::cobol::lint::tests::{in_fixed_format, only_warning};

    fn long_line(code: &str, from_column_73: &str) -> Vec<Diagnostic> {
        in_fixed_format(&format!("           {code:61}{from_column_73}"))
    }

    #[test]
    fn code_that_the_statement_needs_is_read() {
        let warning = only_warning(CODE, long_line("move 1 to", " return-code."));
        assert!(warning.message.ends_with("and was read whole"));
    }

    #[test]
    fn text_that_is_no_label_is_ignored_aloud() {
        let warning = only_warning(CODE, long_line("display 1.", "- tax"));
        assert!(warning.message.ends_with("what lies beyond is ignored"));
    }

    #[test]
    fn a_label_is_ignored_silently() {
        assert_eq!(long_line("display 1.", "PAY00010"), []);
    }
}
