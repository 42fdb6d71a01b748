//! Renaming, which must leave a program meaning what it did.
//!
//! Most names matter only where they are mentioned, and `rename` gives an edit for each mention.
//! But some matter by their spelling: CORRESPONDING pairs items by name, other programs find an
//! EXTERNAL item by name, and ASSIGN may take a word for the name of a file. So the caller applies
//! the edits, checks the program again, and asks `require_same_meaning` to compare the two.

use super::{Cursor, mentions, named_at, uses};
use crate::cobol::analysis::{ExternalName, Mention, Model};
use crate::cobol::check::Checked;
use crate::cobol::diagnostic::Fix;
use crate::cobol::files::Assignment;
use crate::cobol::source::{self, LexemeShape, Lexemes};
use crate::cobol::span::Span;

/// Why a name was left as it is.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct RenameRefusal(String);

/// The edits, in the order of the source, that rename what is named at the cursor.
/// Some may lie in copybooks.
pub fn rename(checked: &Checked, cursor: Cursor, name: &str) -> Result<Vec<Fix>, RenameRefusal> {
    let model = &checked.model;
    let upper = name.to_ascii_uppercase();
    let refuse = |why: String| Err(RenameRefusal(why));
    let Some(id) = named_at(checked, cursor).filter(|&id| !model[id].span.range().is_empty())
    else {
        return refuse("only a name that the program declares can be renamed".into());
    };
    let is_word = Lexemes::new(name)
        .next()
        .is_some_and(|word| word.shape == LexemeShape::Word && word.range == (0..name.len()));
    let is_taken = model.declarations.iter().any(|other| other.name == upper)
        || !inactive_mentions(checked, name).is_empty();
    let mut spans = uses(checked, cursor);
    let inactive = inactive_mentions(checked, &model[id].name);
    let is_shared =
        |other: Mention| other.declaration != id && spans.binary_search(&other.span).is_ok();
    if !is_word {
        refuse(format!("`{name}` cannot be a name: use letters, digits and hyphens"))
    } else if source::role(&upper) != source::WordRole::Name {
        refuse(format!("`{name}` is one of COBOL's own words: choose another name"))
    } else if upper != model[id].name && is_taken {
        refuse(format!("something else is already called `{name}`"))
    } else if checked.is_refused() {
        refuse("mend the program's errors first, or some mentions may be missed".into())
    } else if spans
        .iter()
        .any(|&span| !checked.sources.text(span).eq_ignore_ascii_case(&model[id].name))
    {
        refuse("this name is made by `REPLACING` or split over two lines: change it by hand".into())
    } else if mentions(model).any(is_shared) {
        refuse("this name is in a copybook that is copied more than once: change it by hand".into())
    } else if !inactive.is_empty() && !namesakes(checked, cursor).is_empty() {
        refuse("a debugging line may mean another of this name: add `WITH DEBUGGING MODE`".into())
    } else {
        spans.extend(inactive);
        spans.sort_unstable();
        spans.dedup();
        Ok(spans.into_iter().map(|span| Fix { span, replacement: name.into() }).collect())
    }
}

/// Where other things are declared with the name that is at the cursor.
pub fn namesakes(checked: &Checked, cursor: Cursor) -> Vec<Span> {
    let Some(own) = named_at(checked, cursor).map(|id| &checked.model[id]) else {
        return Vec::new();
    };
    let all = checked.model.declarations.iter();
    all.filter(|it| it.name == own.name && it.span != own.span).map(|it| it.span).collect()
}

/// Compares a program before and after a rename, and refuses if its meaning has changed.
pub fn require_same_meaning(old: &Checked, new: &Checked) -> Result<(), RenameRefusal> {
    let used = |model: &Model| Vec::from_iter(model.uses.iter().map(|used| used.declaration));
    let why = if new.is_refused() || used(&old.model) != used(&new.model) {
        "the program would mean something else"
    } else if old.model.corresponding != new.model.corresponding {
        "`CORRESPONDING` pairs items by this name. `replace-word` changes them all"
    } else if old.model.externals != new.model.externals {
        "it is `EXTERNAL`, so other programs find it by this name. Use `replace-word` in each"
    } else if assignments(&old.model).ne(assignments(&new.model)) {
        "its data file has this name too. Give that in quotes after `ASSIGN TO` first"
    } else {
        return Ok(());
    };
    Err(RenameRefusal(format!("nothing is renamed: {why}")))
}

/// Where a name stands on debugging lines that are turned off. Those are not parsed, so the name is
/// found by its spelling.
fn inactive_mentions(checked: &Checked, name: &str) -> Vec<Span> {
    let is_it = |span: &Span| checked.sources.text(*span).eq_ignore_ascii_case(name);
    checked.inactive_tokens.iter().copied().filter(is_it).collect()
}

fn assignments(model: &Model) -> impl Iterator<Item = Option<&Assignment>> {
    model.files.iter().map(|file| match &file.host_name {
        ExternalName::Fixed(assignment) => Some(assignment),
        ExternalName::Held(_) => None,
    })
}
