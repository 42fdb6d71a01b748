//! Reads a command line: `[ADDRESS] NAME[?][!] [OPERANDS]`, or an address alone.

use super::command::Command;
use super::invocation::Invocation;
use super::table;
use crate::cobol::diagnostic::nearest;
use crate::reference;
use crate::workstation::documents::{Documents, LineRange};

/// A longer word is cut short in the message that says it is no command.
const LONGEST_SHOWN: usize = 40;

pub enum ParsedLine {
    Empty,
    Address(LineRange),
    Command(&'static Command, Invocation),
}

/// An address is looked up in the current text, and one with a `/` becomes the last search.
pub fn parse(line: &str, documents: &mut Documents) -> Result<ParsedLine, String> {
    let mut rest = line.trim();
    let mut lines = documents.parse_address(&mut rest)?;
    rest = rest.trim_start();
    if rest.is_empty() {
        return Ok(lines.map_or(ParsedLine::Empty, ParsedLine::Address));
    }
    let (word, mut rest) = rest.split_at(name_length(rest));
    let command = command_for(word, rest)?;
    let asks_at_each = command.can_ask_at_each && rest.starts_with('?');
    rest = &rest[usize::from(asks_at_each)..];
    let without_mark =
        rest.strip_prefix('!').or_else(|| rest.strip_suffix('!').filter(|_| command.asks));
    let is_agreed = without_mark.is_some();
    rest = without_mark.unwrap_or(rest).trim();

    // People write `list 3,9` as readily as `3,9 list`.
    if lines.is_none() && !command.address.is_empty() && command.operands.is_empty() {
        lines = documents.parse_address(&mut rest)?;
    }
    let is_required = !command.operands.is_empty() && !command.operands.starts_with('[');
    if (lines.is_some() && command.address.is_empty())
        || (command.operands.is_empty() && !rest.is_empty())
        || (is_required && rest.is_empty())
    {
        return Err(format!("write it as `{}`: it {}", command.usage(), command.summary));
    }
    let call = Invocation { lines, operands: rest.to_owned(), is_agreed, asks_at_each };
    Ok(ParsedLine::Command(command, call))
}

/// Whether a word names a command, in full or cut short.
pub fn is_command_name(word: &str) -> bool {
    command_for(word, "").is_ok()
}

fn command_for(word: &str, rest: &str) -> Result<&'static Command, String> {
    let mut word = word.to_lowercase();
    // `c` is short for `change`, which always has operands. Alone it is the debugger's.
    if word == "c" && rest.is_empty() {
        word = "continue".to_owned();
    } else if word.is_empty() && rest.starts_with('?') {
        return Err("`help` shows what you can do".to_owned());
    }
    table::find(&word).ok_or_else(|| unknown(&word, rest))
}

/// A hyphen is part of a command's name only if some command has it: `move-1` has an operand.
fn name_length(line: &str) -> usize {
    let length = |is_part: fn(char) -> bool| line.find(|c| !is_part(c)).unwrap_or(line.len());
    let hyphenated = length(|c| c.is_alphabetic() || c == '-');
    let word = line[..hyphenated].to_lowercase();
    let is_name = table::find(&word).is_some();
    if is_name { hyphenated } else { length(char::is_alphabetic) }
}

/// The message for a word that is no command, with a guess at what was meant.
fn unknown(word: &str, rest: &str) -> String {
    /// What other systems call our commands.
    const HABITS: [(&str, &str); 15] = [
        ("ls", "dir"),
        ("cat", "type"),
        ("rm", "scratch"),
        ("cp", "copy"),
        ("mv", "rename"),
        ("cd", "mount"),
        ("load", "get"),
        ("wq", "save"),
        ("print", "put printer"),
        ("compile", "check"),
        ("search", "find"),
        ("man", "help"),
        ("hexdump", "dump"),
        ("xxd", "dump"),
        ("od", "dump"),
    ];
    let names =
        || table::all().flat_map(|it| std::iter::once(it.name).chain(it.aliases.iter().copied()));
    let habit = HABITS.iter().find(|(other, _)| *other == word).map(|&(_, ours)| ours);
    let begun = || names().find(|name| !word.is_empty() && name.starts_with(word));
    let is_cobol = !rest.is_empty() && reference::look_up(word).is_some();
    let shown = if word.is_empty() { rest } else { word };
    let shown: String = shown.chars().take(LONGEST_SHOWN).collect();
    match habit.or_else(|| nearest(word, names())).or_else(begun) {
        Some(near) => format!("there is no command `{shown}`. Did you mean `{near}`?"),
        None if is_cobol => {
            format!("`{shown}` is COBOL, not a command: `input` adds lines to the program")
        }
        None => format!("there is no command `{shown}`. `help` lists them"),
    }
}
