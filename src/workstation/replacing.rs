//! Finds the matches that a replacement is meant for, and replaces them within the margins.

use std::ops::Range;

use similar::{Algorithm, DiffTag};

use super::documents::Document;
use super::editor::{SearchPattern, TextEdit, TextPosition};
use super::workspace::Workspace;
use crate::disk::MAX_FILE_BYTES;

/// Matches in the current text. Those in sequence numbers and labels are meant only if there are
/// none in the code.
pub struct Matches {
    /// As bytes of the text.
    pub chosen: Vec<Range<usize>>,
    pub area: MatchArea,
}

/// Where the chosen matches lie.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MatchArea {
    /// With how many more lie in sequence numbers and labels.
    Code {
        in_margins: usize,
    },
    Margins,
}

impl Matches {
    pub fn of(workspace: &mut Workspace, pattern: &SearchPattern, rows: Range<usize>) -> Self {
        let syntax = workspace.checked_syntax();
        let editor = &workspace.documents.current().editor;
        let bytes = |it: Range<TextPosition>| editor.offset_of(it.start)..editor.offset_of(it.end);
        let found = editor.matches(pattern, rows, syntax).into_iter().map(bytes).collect();
        Self::among(workspace, found)
    }

    pub fn among(workspace: &mut Workspace, found: Vec<Range<usize>>) -> Self {
        let syntax = workspace.checked_syntax();
        let editor = &workspace.documents.current().editor;
        let (in_margins, in_code): (Vec<_>, Vec<_>) =
            found.into_iter().partition(|it| editor.margin_at(it.clone(), syntax).is_some());
        match in_code.is_empty() {
            true if in_margins.iter().any(|it| editor.leaves_sequence_area(it, syntax)) => {
                Self { chosen: in_margins, area: MatchArea::Code { in_margins: 0 } }
            }
            true => Self { chosen: in_margins, area: MatchArea::Margins },
            false => {
                Self { chosen: in_code, area: MatchArea::Code { in_margins: in_margins.len() } }
            }
        }
    }
}

/// Puts `new` in each of some places. If that broke any line, gives the rows that differ.
pub fn substitute(
    document: &mut Document,
    places: &[Range<usize>],
    new: &str,
) -> Result<Option<Vec<usize>>, String> {
    let syntax = document.syntax();
    let editor = &mut document.editor;
    let removed: usize = places.iter().map(Range::len).sum();
    let size = (editor.size() - removed).saturating_add(places.len().saturating_mul(new.len()));
    if size as u64 > MAX_FILE_BYTES {
        return Err(format!("that would make the text larger than {} MiB", MAX_FILE_BYTES >> 20));
    }
    let edit = |place: &Range<usize>| editor.replacement(place.clone(), new, syntax);
    let edits: Result<Vec<TextEdit>, _> = places.iter().map(edit).collect();
    let text = edits.and_then(|edits| editor.text_with_edits(&edits, syntax));
    let text = text.map_err(|why| why.to_string())?;
    let is_broken = text.lines().count() != editor.line_count();
    let rows = is_broken.then(|| rows_that_differ(&editor.text(), &text));
    editor.replace_text(&text);
    Ok(rows)
}

fn rows_that_differ(old: &str, new: &str) -> Vec<usize> {
    let [old, new] = [old, new].map(|text| text.lines().collect::<Vec<_>>());
    let stretches = similar::capture_diff_slices(Algorithm::Patience, &old, &new).into_iter();
    stretches.filter(|it| it.tag() != DiffTag::Equal).flat_map(|it| it.new_range()).collect()
}
