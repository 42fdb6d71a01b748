//! BRIDGE: this file is to move to `lint`.

use super::ast::Program;
use super::codes::BAD_NAME;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::codes::{CODE_IN_MARGIN, PAST_COLUMN_72};
use crate::cobol::source::{INDICATOR_COLUMN, MarginFinding};
use crate::cobol::span::Sources;

pub fn warnings(parsed: &super::Parsed, sources: &Sources) -> Vec<Diagnostic> {
    let margins = parsed.margin_findings.iter().map(|&finding| margin_warning(finding, sources));
    let programs = parsed.programs.iter().flat_map(Program::with_nested);
    margins.chain(programs.filter_map(|program| wrong_end_name(program, sources))).collect()
}

fn margin_warning(finding: MarginFinding, sources: &Sources) -> Diagnostic {
    match finding {
        MarginFinding::StarredTag(tag) => {
            Diagnostic::warning(CODE_IN_MARGIN, tag, "this `*` makes the line a comment")
                .help("Other compilers ignore columns 1 to 6, and run the statement. Take the `*` out if it is to run, or else put it in column 7.")
        }
        MarginFinding::StartsLeftOfMargin { first_word, indentation, column } => {
            let message = format!("this line starts in column {column}, left of the margin");
            Diagnostic::warning(CODE_IN_MARGIN, first_word, message)
                .help("In fixed format code starts in column 8 or later. Other compilers will refuse this line.")
                .fix(indentation, " ".repeat(INDICATOR_COLUMN))
        }
        MarginFinding::CodeInSequenceArea { first, count } => {
            let others = if count == 1 { String::new() } else { format!(", the first of {count},") };
            let message =
                format!("`{}`{others} is left of the margin, and is ignored", sources.text(first));
            Diagnostic::warning(CODE_IN_MARGIN, first, message)
                .help("In fixed format columns 1 to 6 are for sequence numbers. If this is code, move it to column 8 or later.")
        }
        MarginFinding::IgnoredProse { span, format } => {
            let format = format.name();
            let message =
                format!("this is ignored, since the file makes sense only in the {format} format");
            Diagnostic::warning(CODE_IN_MARGIN, span, message)
                .help("If it is code, move it within the margins. `superpet fmt` lays the file out in that format.")
        }
        MarginFinding::LongLinesReadWhole { first, count } => {
            let message = format!("{} past column 72, and was read whole", long_lines(count));
            Diagnostic::warning(PAST_COLUMN_72, first, message)
                .help("Other compilers stop reading at column 72. Break long lines, or put `>>SOURCE FORMAT IS FREE` at the top.")
        }
        MarginFinding::LongLinesCut { first, count } => {
            let message =
                format!("{} past column 72, and what lies beyond is ignored", long_lines(count));
            Diagnostic::warning(PAST_COLUMN_72, first, message)
                .help("If it is code, move it to the next line. If it is a remark, put `*>` before it.")
        }
    }
}

fn long_lines(count: usize) -> String {
    match count {
        1 => "this line runs".to_owned(),
        _ => format!("this line, the first of {count}, runs"),
    }
}

fn wrong_end_name(program: &Program, sources: &Sources) -> Option<Diagnostic> {
    let name = &program.name;
    let ended = program.end_name.as_ref()?;
    if ended.text.is_empty() || name.text.is_empty() || ended.text == name.text {
        return None;
    }
    let wrong = sources.text(ended.span);
    let right = sources.text(name.span);
    let message = format!("this ends `{wrong}`, but the program is called `{right}`");
    let warning = Diagnostic::warning(BAD_NAME, ended.span, message)
        .help("`END PROGRAM` repeats the name that `PROGRAM-ID` gives.")
        .related(name.span, "named here")
        .fix(ended.span, right);
    Some(warning)
}
