//! What an editor asks about a checked program.

mod completion;
mod outline;
#[cfg(test)]
mod tests;

pub use completion::completions;
pub use outline::outline;

use super::analysis::{DeclarationId, Model, Role, Symbol};
use super::check::Checked;
use super::diagnostic::Fix;
use super::source::{self, Lexemes, Shape};
use super::span::{FileId, Span};
use super::syntax::ast::Organization;

/// A place in the text that was checked. Just after a name counts as on it.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    pub file: FileId,
    /// In bytes.
    pub offset: usize,
}

/// Why a name was left as it is.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct RenameRefusal(String);

/// One line about the item, file or paragraph named at the cursor.
pub fn describe(checked: &Checked, cursor: Cursor) -> Option<String> {
    let (model, id) = (&checked.model, named_at(checked, cursor)?);
    let mut line = format!("{}: {}", model[id].spelling, summary(model, id));
    if let Symbol::Item(item) = model[id].symbol
        && model[item].role != Role::IndexName
    {
        let (record, size) = (model.record_of(item), model[item].size);
        line += &format!(", {size} byte{}", if size == 1 { "" } else { "s" });
        if let Some(table) = &model[item].table {
            line += &format!(" x {}", table.most);
        }
        if record != item {
            line += &format!(
                " at offset {} of {}",
                model[item].offset.saturating_sub(model[record].offset),
                model.item_name(record)
            );
        }
    }
    Some(line)
}

/// The name in the entry or header that declares it; on a COPY statement, the copybook's start.
pub fn definition(checked: &Checked, cursor: Cursor) -> Option<Span> {
    let declared = named_at(checked, cursor).map(|id| checked.model[id].span);
    declared.filter(|span| !span.range().is_empty()).or_else(|| file_named_at(checked, cursor))
}

/// Every mention of the name at the cursor, its definition included, in the order of the source.
pub fn uses(checked: &Checked, cursor: Cursor) -> Vec<Span> {
    let id = named_at(checked, cursor);
    let mut spans: Vec<_> = mentions(&checked.model)
        .filter(|&(_, each)| Some(each) == id)
        .map(|(span, _)| span)
        .collect();
    spans.sort_unstable();
    spans.dedup();
    spans
}

/// The edits, in the order of the source, that rename what is named at the cursor.
/// Some may lie in copybooks.
pub fn rename(checked: &Checked, cursor: Cursor, name: &str) -> Result<Vec<Fix>, RenameRefusal> {
    let (model, upper) = (&checked.model, name.to_ascii_uppercase());
    let refuse = |why: String| Err(RenameRefusal(why));
    let Some(id) = named_at(checked, cursor).filter(|&id| !model[id].span.range().is_empty())
    else {
        return refuse("only a name that the program declares can be renamed".into());
    };
    let is_word = Lexemes::new(name)
        .next()
        .is_some_and(|word| word.shape == Shape::Word && word.range == (0..name.len()));
    let spans = uses(checked, cursor);
    let is_shared =
        |(span, other): (Span, DeclarationId)| other != id && spans.binary_search(&span).is_ok();
    if !is_word {
        refuse(format!("`{name}` cannot be a name: use letters, digits and hyphens"))
    } else if source::role(&upper) != source::Role::Name {
        refuse(format!("`{name}` is one of COBOL's own words: choose another name"))
    } else if upper != model[id].name && model.declarations.iter().any(|other| other.name == upper)
    {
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
    } else {
        Ok(spans.into_iter().map(|span| Fix { span, replacement: name.into() }).collect())
    }
}

/// A few words on what a name is, such as its picture.
fn summary(model: &Model, id: DeclarationId) -> String {
    match &model[id].symbol {
        Symbol::Item(item) if model[*item].role == Role::IndexName => "index".into(),
        Symbol::Item(item) if model[*item].picture.is_empty() => "group".into(),
        Symbol::Item(item) => format!("PIC {}", model[*item].picture),
        Symbol::Condition(condition) => format!("condition on {}", model.item_name(condition.item)),
        Symbol::Procedure(procedure) if model[*procedure].section.is_none() => "section".into(),
        Symbol::File(file) => {
            let kind = match model[*file].organization {
                _ if model[*file].is_sort => "sort",
                Organization::Sequential => "sequential",
                Organization::LineSequential => "line sequential",
                Organization::Relative => "relative",
                Organization::Indexed => "indexed",
            };
            format!("{kind} file of {}-byte records", model[*file].area.len())
        }
        other => model.kind_of(other).trim_start_matches("a ").trim_start_matches("an ").into(),
    }
}

fn mentions(model: &Model) -> impl Iterator<Item = (Span, DeclarationId)> {
    let declared = model
        .declarations
        .iter()
        .enumerate()
        .map(|(index, declaration)| (declaration.span, DeclarationId::new(index)));
    declared.chain(model.uses.iter().copied()).filter(|(span, _)| !span.range().is_empty())
}

fn named_at(checked: &Checked, cursor: Cursor) -> Option<DeclarationId> {
    let is_here = |(span, _): &(Span, DeclarationId)| {
        span.file == cursor.file
            && (span.start as usize..=span.end as usize).contains(&cursor.offset)
    };
    mentions(&checked.model).find(is_here).map(|(_, id)| id)
}

/// The start of the copybook or subprogram that the cursor's line copies or calls.
fn file_named_at(checked: &Checked, cursor: Cursor) -> Option<Span> {
    let (sources, at) = (&checked.sources, cursor.offset as u32);
    let line = sources
        .line(cursor.file, sources.line_number(Span { file: cursor.file, start: at, end: at }))?;
    let mut words = sources
        .text(line)
        .split_whitespace()
        .skip_while(|word| !["COPY", "CALL"].iter().any(|verb| word.eq_ignore_ascii_case(verb)));
    let stem = |name: &str| {
        Some(
            name.trim_matches(['"', '\'', '.'])
                .rsplit(['/', '\\'])
                .next()?
                .split('.')
                .next()?
                .to_ascii_uppercase(),
        )
    };
    let wanted = stem(words.nth(1)?)?;
    let program = checked
        .programs()
        .find(|(_, tree)| tree.name.text == wanted)
        .map(|(_, tree)| tree.name.span);
    program.or_else(|| {
        let file = sources
            .find(sources.names().skip(1).find(|name| stem(name).as_ref() == Some(&wanted))?)?;
        Some(Span { file, start: 0, end: 0 })
    })
}
