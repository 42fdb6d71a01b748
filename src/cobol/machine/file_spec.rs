//! Turns a file's description in the model into the `FileSpec` that the `files` stage works from.

use crate::cobol::analysis::{DataFile, ItemId, Model};

use crate::cobol::files::{self, FileSpec};
use crate::cobol::syntax::ast::Organization;

pub fn file_spec(model: &Model, file: &DataFile) -> FileSpec {
    let organization = match file.organization {
        Organization::Sequential => files::Organization::Sequential,
        Organization::LineSequential => files::Organization::LineSequential,
        Organization::Relative => {
            let largest = file
                .relative_key
                .as_ref()
                .and_then(|key| u64::try_from(key.shape.numeric()?.limits().most).ok());
            files::Organization::Relative { largest_key: largest.unwrap_or(u64::MAX) }
        }
        Organization::Indexed => files::Organization::Indexed { keys: file.keys.clone() },
    };
    let has_lines = file.is_printed || file.organization == Organization::LineSequential;
    FileSpec {
        name: model[file.declaration].spelling.to_string(),
        organization,
        access: file.access,
        min_length: if has_lines { 0 } else { file.least_length },
        max_length: file.area.len(),
        short_record: model.shortest_record(file).filter(|length| {
            file.least_length == file.area.len() && (1..file.area.len()).contains(length)
        }),
        is_optional: file.is_optional,
        is_printed: file.is_printed,
        is_all_display: file.records.iter().all(|&record| is_all_display(model, record)),
        may_describe_header: file.records.iter().any(|&record| may_describe_header(model, record)),
        dialect: model[file.program].dialect,
    }
}

/// Whether a record starts with a FILLER or with an item that is not DISPLAY. Only then can its
/// first bytes be the same as the length that precedes each record of a variable-length file.
fn may_describe_header(model: &Model, record: ItemId) -> bool {
    let first_part = |&item: &ItemId| model[item].children.first().copied();
    let first = &model[std::iter::successors(Some(record), first_part).last().unwrap_or(record)];
    first.declaration.is_none() || !first.shape.is_display()
}

/// Whether the item and all that is in it have USAGE DISPLAY.
pub fn is_all_display(model: &Model, item: ItemId) -> bool {
    model[item].shape.is_display()
        && model[item].children.iter().all(|&child| is_all_display(model, child))
}
