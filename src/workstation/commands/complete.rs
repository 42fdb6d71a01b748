//! Tab on the command line.

use super::help::own_topics;
use super::setup::{setting_names, values_of};
use super::table::{self, Completion};
use crate::disk::Drive;
use crate::reference;
use crate::text::printable_line;
use crate::workstation::Workstation;
use crate::workstation::editor::{Matching, Pattern, is_word};

impl Workstation {
    /// Each whole line that `line` could be the start of.
    pub fn complete(&self, line: &str) -> Vec<String> {
        let Some(start) = line.find(char::is_alphabetic).or(line.is_empty().then_some(0)) else {
            return Vec::new();
        };
        let (typed, candidates) = match line[start..].split_once(' ') {
            None => {
                let names = table::all().flat_map(|it| it.aliases.iter().chain([&it.name]));
                (&line[start..], names.map(|&name| name.to_owned()).collect())
            }
            Some((word, operands)) => {
                let word = word.trim_end_matches(['!', '?']).to_lowercase();
                let command = table::all().find(|command| command.answers_to(&word));
                self.operands_for(
                    command.map_or(Completion::Nothing, |it| it.completion),
                    operands.trim_start(),
                )
            }
        };
        let (head, typed) = (&line[..line.len() - typed.len()], typed.to_lowercase());
        let fitting = candidates.into_iter().filter(|it| it.to_lowercase().starts_with(&typed));
        let mut lines: Vec<String> =
            fitting.map(|it| format!("{head}{}", printable_line(&it))).collect();
        lines.sort();
        lines.dedup();
        lines
    }

    /// What a command that is being typed would look for, so that its matches can be marked.
    pub fn sought_by(&self, line: &str) -> Option<Pattern> {
        let command = line.split_once(' ').map(|(name, rest)| (name.trim_end_matches('?'), rest));
        let old_in = |rest: &str| rest.split(" with").next().unwrap_or(rest).trim().to_owned();
        match (command, line.split_once('/')) {
            (Some(("find" | "find-previous", wanted)), _) => Some(Pattern::anywhere(wanted.trim())),
            (Some(("replace", rest)), _) => Some(Pattern::anywhere(&old_in(rest))),
            (Some(("replace-word", rest)), _) => {
                Some(Pattern { text: old_in(rest), matching: Matching::WholeWord })
            }
            (_, Some((start, rest))) if start.chars().all(|c| "0123456789,.$*-+c".contains(c)) => {
                rest.split('/').next().map(Pattern::anywhere)
            }
            _ => None,
        }
    }

    /// The end of `operands` that is being typed, and what could stand there.
    fn operands_for<'a>(
        &self,
        completion: Completion,
        operands: &'a str,
    ) -> (&'a str, Vec<String>) {
        let last_word = operands.rsplit([' ', '(']).next().unwrap_or_default();
        match completion {
            Completion::Nothing => (operands, Vec::new()),
            Completion::Files if operands.contains(" as ") => {
                self.operands_for(Completion::Names, operands)
            }
            Completion::Files => {
                let name = operands.rsplit(" to ").next().unwrap_or_default();
                (name, self.file_names(name))
            }
            Completion::Names => {
                let text = self.editor().text();
                let words = text.split(|c| !is_word(c));
                (
                    last_word,
                    words
                        .filter(|word| word.contains(char::is_alphabetic))
                        .map(str::to_lowercase)
                        .collect(),
                )
            }
            Completion::Topics => {
                (operands, own_topics().chain(reference::names()).map(str::to_lowercase).collect())
            }
            Completion::Themes => (operands, self.themes.names().into_iter().collect()),
            Completion::Settings => match operands.split_once(' ') {
                Some((name, _)) => (last_word, values_of(self, name).unwrap_or_default()),
                None => (operands, setting_names().map(str::to_owned).collect()),
            },
            Completion::Words(words) => {
                (operands, words.iter().map(|&word| word.to_owned()).collect())
            }
        }
    }

    fn file_names(&self, typed: &str) -> Vec<String> {
        let listings = match (Drive::split(typed).0, typed.rsplit_once('/')) {
            (Some(drive), _) => vec![self.disk.list(drive)],
            (None, Some((folder, _))) => vec![self.disk.list_folder(folder)],
            (None, None) => {
                vec![
                    self.disk.list(Drive::User),
                    self.run_disk().list(Drive::User),
                    self.disk.list(Drive::System),
                ]
            }
        };
        let drive = &typed[..typed.len() - Drive::split(typed).1.len()];
        let entries = listings.into_iter().flatten().flatten();
        entries
            .map(|entry| {
                let slash = if entry.size.is_none() { "/" } else { "" };
                format!("{drive}{}{slash}", Drive::split(&entry.name).1)
            })
            .collect()
    }
}
