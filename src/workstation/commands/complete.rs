//! Help with a command that is still being typed: what Tab offers, and what it would look for.

use super::command::OperandKind;
use super::{help, table};
use crate::disk::Drive;
use crate::reference;
use crate::text::printable_line;
use crate::workstation::editor::{Matching, SearchPattern, is_word};
use crate::workstation::preferences::{Preferences, Setting};
use crate::workstation::workspace::Workspace;

struct Candidates<'a> {
    /// The end of the line, which is being typed.
    typed: &'a str,
    /// All that could stand there, whether or not it starts so.
    words: Vec<String>,
}

/// Each whole line that `line` could be the start of.
pub fn complete(line: &str, workspace: &Workspace, preferences: &Preferences) -> Vec<String> {
    let Some(start) = line.find(char::is_alphabetic).or(line.is_empty().then_some(0)) else {
        return Vec::new();
    };
    let Candidates { typed, words } = match line[start..].split_once(' ') {
        None => {
            let names = table::all().flat_map(|it| it.aliases.iter().chain([&it.name]));
            Candidates { typed: &line[start..], words: names.map(|&it| it.to_owned()).collect() }
        }
        Some((word, operands)) => {
            let command = table::find(&word.trim_end_matches(['!', '?']).to_lowercase());
            let kind = command.map_or(OperandKind::Nothing, |command| command.operand_kind);
            candidates(kind, operands.trim_start(), workspace, preferences)
        }
    };
    let head = &line[..line.len() - typed.len()];
    let typed = typed.to_lowercase();
    let fitting = words.into_iter().filter(|it| it.to_lowercase().starts_with(&typed));
    let mut lines: Vec<String> =
        fitting.map(|it| format!("{head}{}", printable_line(&it))).collect();
    lines.sort();
    lines.dedup();
    lines
}

/// What a command that is being typed would look for, so that its matches can be marked.
pub fn sought_by(line: &str) -> Option<SearchPattern> {
    let command = line.split_once(' ').map(|(name, rest)| (name.trim_end_matches('?'), rest));
    let old_in = |rest: &str| rest.split(" with").next().unwrap_or(rest).trim().to_owned();
    match (command, line.split_once('/')) {
        (Some(("find" | "find-previous", wanted)), _) => {
            Some(SearchPattern::anywhere(wanted.trim()))
        }
        (Some(("replace", rest)), _) => Some(SearchPattern::anywhere(&old_in(rest))),
        (Some(("replace-word", rest)), _) => {
            Some(SearchPattern { text: old_in(rest), matching: Matching::WholeWord })
        }
        (_, Some((start, rest))) if start.chars().all(|c| "0123456789,.$*-+c".contains(c)) => {
            rest.split('/').next().map(SearchPattern::anywhere)
        }
        _ => None,
    }
}

fn candidates<'a>(
    kind: OperandKind,
    operands: &'a str,
    workspace: &Workspace,
    preferences: &Preferences,
) -> Candidates<'a> {
    let last_word = operands.rsplit([' ', '(']).next().unwrap_or_default();
    let for_last_word = |words| Candidates { typed: last_word, words };
    let for_all = |words| Candidates { typed: operands, words };
    match kind {
        OperandKind::Nothing => for_all(Vec::new()),
        OperandKind::Files if operands.contains(" as ") => for_last_word(words_of_text(workspace)),
        OperandKind::Files => {
            let typed = operands.rsplit(" to ").next().unwrap_or_default();
            Candidates { typed, words: file_names(typed, workspace) }
        }
        OperandKind::Names => for_last_word(words_of_text(workspace)),
        OperandKind::Topics => {
            let topics = help::own_topics(&table::GROUPS).chain(reference::names());
            for_all(topics.map(str::to_lowercase).collect())
        }
        OperandKind::Themes => for_all(preferences.values_of(Setting::Theme)),
        OperandKind::Settings => match operands.split_once(' ') {
            Some((name, _)) => {
                let values = Setting::named(name).map(|setting| preferences.values_of(setting));
                for_last_word(values.unwrap_or_default())
            }
            None => for_all(Setting::all().map(|setting| setting.name().to_owned()).collect()),
        },
        OperandKind::Words(words) => for_all(words.iter().map(|&word| word.to_owned()).collect()),
    }
}

fn words_of_text(workspace: &Workspace) -> Vec<String> {
    let text = workspace.documents.current().editor.text();
    let words = text.split(|c| !is_word(c)).filter(|word| word.contains(char::is_alphabetic));
    words.map(str::to_lowercase).collect()
}

fn file_names(typed: &str, workspace: &Workspace) -> Vec<String> {
    let disk = workspace.disks.user();
    let listings = match (Drive::of(typed), typed.rsplit_once('/')) {
        (Some(drive), _) => vec![disk.list(drive)],
        (None, Some((folder, _))) => vec![disk.list_folder(folder)],
        (None, None) => {
            vec![
                disk.list(Drive::User),
                workspace.program_disk().list(Drive::User),
                disk.list(Drive::System),
            ]
        }
    };
    let drive = &typed[..typed.len() - Drive::strip(typed).len()];
    let entries = listings.into_iter().flatten().flatten();
    entries
        .map(|entry| {
            let slash = if entry.size.is_none() { "/" } else { "" };
            format!("{drive}{}{slash}", Drive::strip(&entry.name))
        })
        .collect()
}
