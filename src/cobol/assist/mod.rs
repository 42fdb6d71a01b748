//! What an editor asks about a checked program: descriptions, definitions, uses, an outline,
//! completions, renaming and indentation.
//!
//! The answers come from the model that `analysis` built, which records the declaration that each
//! mention of a name was resolved to. So they respect qualification and COPY, but know nothing of a
//! statement that had a syntax error. Only `indentation` goes by the text alone.

mod completion;
mod indentation;
mod outline;
mod rename;
#[cfg(test)]
mod tests;

pub use completion::completions;
pub use indentation::{LineContext, LineRole, LineState, Placement};
pub use outline::outline;
pub use rename::{namesakes, rename, require_same_meaning};

use super::analysis::{DeclarationId, ItemRole, Mention, Model, Symbol};
use super::check::Checked;
use super::span::{FileId, Span};
use super::syntax::ast::Organization;

/// A place in the text that was checked. Just after a name counts as on it.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    pub file: FileId,
    /// In bytes.
    pub offset: usize,
}

/// One line about the item, file or paragraph named at the cursor.
pub fn describe(checked: &Checked, cursor: Cursor) -> Option<String> {
    let model = &checked.model;
    let id = named_at(checked, cursor)?;
    let mut line = format!("{}: {}", model[id].spelling, summary(model, id));
    if let Symbol::Item(item) = model[id].symbol
        && model[item].role != ItemRole::IndexName
    {
        let record = model.record_of(item);
        let size = model[item].size;
        line += &format!(", {size} byte{}", if size == 1 { "" } else { "s" });
        if let Some(table) = &model[item].table {
            line += &format!(" x {}", table.most);
        }
        if record != item {
            let offset = model[item].offset.saturating_sub(model[record].offset);
            let extent = size.saturating_mul(model[item].table.as_ref().map_or(1, |it| it.most));
            line += &format!(
                " in column{} {} of {} (offset {offset})",
                if extent > 1 { "s" } else { "" },
                column_range(offset, extent),
                model.item_name(record)
            );
        }
    }
    Some(line)
}

/// The columns that some bytes of a record fill, counted from 1 as a record layout does: `8-19`.
pub fn column_range(offset: usize, length: usize) -> String {
    match length {
        0 | 1 => format!("{}", offset + 1),
        _ => format!("{}-{}", offset + 1, offset.saturating_add(length)),
    }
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
        .filter(|mention| Some(mention.declaration) == id)
        .map(|mention| mention.span)
        .collect();
    spans.sort_unstable();
    spans.dedup();
    spans
}

/// A few words on what a name is, such as its picture.
fn summary(model: &Model, id: DeclarationId) -> String {
    match &model[id].symbol {
        Symbol::Item(item) if model[*item].role == ItemRole::IndexName => "index".into(),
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

/// Every place where a name is declared or used. Special registers are declared nowhere.
fn mentions(model: &Model) -> impl Iterator<Item = Mention> {
    let declared = model.declarations.iter().enumerate().map(|(index, declaration)| Mention {
        span: declaration.span,
        declaration: DeclarationId::new(index),
    });
    declared.chain(model.uses.iter().copied()).filter(|mention| !mention.span.range().is_empty())
}

fn named_at(checked: &Checked, cursor: Cursor) -> Option<DeclarationId> {
    let is_here = |Mention { span, .. }: &Mention| {
        span.file == cursor.file
            && (span.start as usize..=span.end as usize).contains(&cursor.offset)
    };
    mentions(&checked.model).find(is_here).map(|mention| mention.declaration)
}

/// The start of the copybook or subprogram that the cursor's line copies or calls.
fn file_named_at(checked: &Checked, cursor: Cursor) -> Option<Span> {
    let sources = &checked.sources;
    let at = cursor.offset as u32;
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
