//! `code-in-margin`: something that may be code stands left of where the format has code.
//!
//! **What it finds.** In fixed format: a line that starts before column 8, text in columns 1 to 6
//! that reads as code, and a starred tag there that makes its line a comment. Also text that is
//! ignored because the file makes sense only in another format than it seemed to have.
//!
//! **Why that is bad.** What was ignored may have been meant to run, and what was read all the same
//! is refused by other compilers.
//!
//! **When it is wrong.** Columns 1 to 6 may hold anything, so a label there can look like code.

use super::context::LintContext;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::source::{INDICATOR_COLUMN, MarginFinding, codes};
use crate::cobol::span::Sources;

pub const CODE: Code = codes::CODE_IN_MARGIN;

pub fn check(context: &LintContext) -> Vec<Diagnostic> {
    context.margin_findings.iter().filter_map(|&found| warning(found, context.sources)).collect()
}

fn warning(finding: MarginFinding, sources: &Sources) -> Option<Diagnostic> {
    Some(match finding {
        MarginFinding::StarredTag(tag) => {
            Diagnostic::warning(CODE, tag, "this `*` makes the line a comment")
                .help("Other compilers ignore columns 1 to 6, and run the statement. Take the `*` out if it is to run, or else put it in column 7.")
        }
        MarginFinding::StartsLeftOfMargin { first_word, indentation, column } => {
            let message = format!("this line starts in column {column}, left of the margin");
            Diagnostic::warning(CODE, first_word, message)
                .help("In fixed format code starts in column 8 or later. Other compilers will refuse this line.")
                .fix(indentation, " ".repeat(INDICATOR_COLUMN))
        }
        MarginFinding::CodeInSequenceArea { first, count } => {
            let others = if count == 1 { String::new() } else { format!(", the first of {count},") };
            let message =
                format!("`{}`{others} is left of the margin, and is ignored", sources.text(first));
            Diagnostic::warning(CODE, first, message)
                .help("In fixed format columns 1 to 6 are for sequence numbers. If this is code, move it to column 8 or later.")
        }
        MarginFinding::IgnoredProse { span, format } => {
            let format = format.name();
            let message =
                format!("this is ignored, since the file makes sense only in the {format} format");
            Diagnostic::warning(CODE, span, message)
                .help("If it is code, move it within the margins. `superpet fmt` lays the file out in that format.")
        }
        MarginFinding::LongLinesReadWhole { .. } | MarginFinding::LongLinesCut { .. } => {
            return None;
        }
    })
}

#[cfg(test)]
mod tests {
    use super::CODE;
    use crate::cobol::lint::tests::{in_fixed_format, only_warning};

    #[test]
    fn a_line_that_starts_too_far_left_is_moved_by_the_fix() {
        let warning = only_warning(CODE, in_fixed_format("    display 'a'."));
        assert_eq!(warning.message, "this line starts in column 5, left of the margin");
        assert_eq!(warning.fix.unwrap().replacement.len(), 7);
    }

    #[test]
    fn a_starred_tag_that_hides_a_statement() {
        let warning = only_warning(CODE, in_fixed_format("*OLD*      display 'a'."));
        assert_eq!(warning.message, "this `*` makes the line a comment");
    }

    #[test]
    fn a_sequence_number_is_no_code() {
        assert_eq!(in_fixed_format("000300     display 'a'."), []);
    }
}
