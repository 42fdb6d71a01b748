//! Tab on the command line.

use super::help::own_topics;
use super::setup::{setting_names, values_of};
use super::table::{self, Completion};
use crate::disk::Drive;
use crate::reference;
use crate::text::printable_line;
use crate::workstation::Workstation;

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
                let word = word.trim_end_matches('!').to_lowercase();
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
    pub fn sought_by<'a>(&self, line: &'a str) -> Option<&'a str> {
        match (line.split_once(' '), line.split_once('/')) {
            (Some(("find", wanted)), _) => Some(wanted.trim()),
            (Some(("replace", rest)), _) => rest.split(" with").next().map(str::trim),
            (_, Some((start, rest))) if start.chars().all(|c| "0123456789,.$*-+c".contains(c)) => {
                rest.split('/').next()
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
            Completion::Files => {
                let name = operands.rsplit(" to ").next().unwrap_or_default();
                (name, self.file_names(name))
            }
            Completion::Names => {
                let words = self.editor().lines().iter().flat_map(|line| {
                    line.split(|c: char| !c.is_alphanumeric() && c != '-' && c != '_')
                });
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
