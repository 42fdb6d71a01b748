//! Small changes to an answer's text, from which its variants and mutants are made.
//!
//! An edit leaves every other character in its column, so it works in every source format. The
//! result is only ever run, and is not meant to be read.

use crate::cobol::span::{SourceFile, Sources, Span};
use crate::course::answer::Answer;

/// A column that is in area B of every format.
const STATEMENT_INDENT: usize = 11;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

impl Edit {
    pub fn replace(span: Span, replacement: impl Into<String>) -> Self {
        Self { span, replacement: replacement.into() }
    }

    pub fn delete(span: Span) -> Self {
        Self::replace(span, "")
    }

    /// Leaves a statement that does nothing, since a branch may not be empty.
    pub fn drop_statement(span: Span) -> Self {
        Self::replace(span, "CONTINUE")
    }
}

/// `sources` are those of `answer`. Of edits that overlap, only the first in the text is made.
pub fn edited(answer: &Answer, sources: &Sources, edits: &[Edit]) -> Answer {
    let mut edits: Vec<&Edit> = edits.iter().collect();
    edits.sort_by_key(|edit| (edit.span.file, edit.span.start, std::cmp::Reverse(edit.span.end)));
    let by_file = edits.chunk_by(|one, other| one.span.file == other.span.file);
    by_file.fold(answer.clone(), |answer, edits| {
        let file = sources.file(edits[0].span.file);
        answer.with_file(SourceFile { text: apply(&file.text, edits), ..file.clone() })
    })
}

fn apply(text: &str, edits: &[&Edit]) -> String {
    let mut result = String::new();
    let mut done = 0;
    for Edit { span, replacement } in edits {
        let range = span.range();
        let (Some(before), Some(old)) = (text.get(done..range.start), text.get(range.clone()))
        else {
            continue;
        };
        result += before;
        if !replacement.is_empty() {
            let line_start = text[..range.start].rfind('\n').map_or(0, |end| end + 1);
            result += &format!("\n{:STATEMENT_INDENT$}{replacement}\n", "");
            result.extend(blanked(&text[line_start..range.start]));
        }
        result.extend(blanked(old));
        done = range.end;
    }
    result + &text[done..]
}

fn blanked(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|character| if matches!(character, '\n' | '\t') { character } else { ' ' })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_not_edited_stays_in_its_column() {
        let text = "000100 if é > 1 stop\n000200  run.  TAG\n";
        let edit = |old: &str, new| {
            let start = text.find(old).unwrap() as u32;
            Edit::replace(Span { start, end: start + old.len() as u32, ..Span::default() }, new)
        };
        assert_eq!(
            apply(text, &[&edit(">", ">="), &edit("stop\n000200  run", ""), &edit("run", "x")]),
            "000100 if é \n           >=\n              1     \n           .  TAG\n"
        );
    }
}
