//! `help`: the commands from their table, a few topics, and COBOL from the reference.

use super::table::{self, Command, GROUPS};
use super::{Call, Outcome};
use crate::cobol::diagnostic::nearest;
use crate::reference::{self, Style};
use crate::workstation::Workstation;
use crate::workstation::markdown::{blocks, columns};
use crate::workstation::view::{Block, Line, Tone};

/// The manual's own pages, so that there is one text to keep true.
const TOPICS: [(&str, &str); 7] = [
    ("addresses", include_str!("../../../docs/line-editor.md")),
    ("debugger", include_str!("../../../docs/debugger.md")),
    ("drives", include_str!("../../../docs/disk.md")),
    ("records", include_str!("../../../docs/data.md")),
    ("saving", include_str!("../../../docs/saving.md")),
    ("keys", include_str!("../../../docs/screen.md")),
    ("settings", include_str!("../../../docs/settings.md")),
];

pub fn help(workstation: &mut Workstation, call: &Call) -> Outcome {
    let topic = call.operands.to_lowercase();
    let width = workstation.page_width;
    let page = match topic.as_str() {
        "" => overview(workstation),
        "." => at_cursor(workstation).unwrap_or_else(|| overview(workstation)),
        "commands" => all_commands(),
        "cobol" => from_reference(reference::index(width)),
        "messages" => from_reference(reference::message_index(width)),
        _ => {
            let command = table::all().find(|command| command.answers_to(&topic));
            let mut page = command.map(one_command).unwrap_or_default();
            page.extend(
                TOPICS.iter().filter(|(name, _)| *name == topic).flat_map(|(_, text)| blocks(text)),
            );
            page.extend(
                reference::look_up(&topic)
                    .into_iter()
                    .flat_map(|it| from_reference(it.lines(width))),
            );
            page
        }
    };
    if page.is_empty() {
        return Err(match nearest(&topic, own_topics()).or_else(|| reference::nearest(&topic)) {
            Some(near) => {
                format!("there is no help on `{topic}`. Did you mean `{}`?", near.to_lowercase())
            }
            None => format!(
                "there is no help on `{topic}`. `help commands` and `help cobol` list what there is"
            ),
        }
        .into());
    }
    workstation.page(format!("Help {}", topic.trim_end_matches('.')).trim_end(), page);
    Ok(())
}

/// Every word that `help` knows, but for those of the reference.
pub fn own_topics() -> impl Iterator<Item = &'static str> {
    let topics =
        ["commands", "cobol", "messages"].into_iter().chain(TOPICS.iter().map(|topic| topic.0));
    topics.chain(table::all().map(|command| command.name))
}

fn overview(workstation: &Workstation) -> Vec<Block> {
    let typing = match workstation.is_teletype() {
        true => "Type a command and press Enter.",
        false => "Esc leads to the command line, and Enter on an empty one back to the text.",
    };
    let mut page = vec![Block::prose(format!(
        "{typing} New here? Type `tutorial`. To write a program of your own: `new`, then `run`, \
         then `save NAME`. `bye` leaves."
    ))];
    let mut rows = Vec::new();
    for group in &GROUPS {
        let mut row = vec![group.title.to_owned(), String::new()];
        for command in group.commands {
            if row[1].len() + command.name.len() > workstation.page_width - 18 {
                rows.push(std::mem::replace(&mut row, vec![String::new(); 2]));
            }
            row[1] += &format!("{} ", command.name);
        }
        rows.push(row);
    }
    page.push(Block::lines(columns(&rows)));
    page.push(Block::prose(
        "`help WORD` explains a command, a COBOL word or a message code. Also: `keys`, `commands`, \
         `addresses`, `drives`, `saving`, `records`, `debugger`, `settings`, `cobol`, `messages`.",
    ));
    page
}

fn all_commands() -> Vec<Block> {
    let item =
        |command: &Command| Block::Item(format!("`{}` {}", command.usage(), command.summary));
    let group = |group: &table::Group| {
        std::iter::once(Block::Heading(group.title.to_owned()))
            .chain(group.commands.iter().map(item))
    };
    GROUPS.iter().flat_map(group).collect()
}

fn one_command(command: &Command) -> Vec<Block> {
    let mut text = format!("This command {}.", command.summary);
    let others = other_names(command);
    if !others.is_empty() {
        text += &format!(" It can be typed as {others}.");
    }
    if !command.address.is_empty() {
        text += " Lines are given as `12`, `3,9`, `$`, `/text/` or `*`: see `help addresses`.";
    }
    if command.can_ask_at_each {
        text += " Answer each question with `y`, `n`, `a` for all the rest, or `q` to stop.";
    }
    if command.asks {
        text += &format!(
            " It asks before anything is lost; `{}!` answers yes in advance.",
            command.name
        );
    }
    vec![Block::Heading(command.usage()), Block::Prose(text)]
}

fn other_names(command: &Command) -> String {
    let short = (command.short != command.name).then_some(&command.short);
    let names = short.into_iter().chain(command.aliases);
    names.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(" or ")
}

/// The problem on the cursor's line, or else the word that the cursor is on.
fn at_cursor(workstation: &Workstation) -> Option<Vec<Block>> {
    let (editor, width) = (workstation.editor(), workstation.page_width);
    let cursor = editor.cursor();
    if let Some(problem) = workstation.problems().iter().find(|it| it.line == cursor.row + 1) {
        let help = problem.help.as_deref().unwrap_or_default();
        let mut page =
            vec![Block::prose(format!("Line {}: {}. {help}", problem.line, problem.message))];
        page.extend(
            reference::look_up(problem.code.0)
                .into_iter()
                .flat_map(|it| from_reference(it.lines(width))),
        );
        return Some(page);
    }
    editor.word(workstation.syntax())?;
    let line = editor.line(cursor.row);
    let offset = line.chars().take(cursor.column).map(char::len_utf8).sum();
    Some(from_reference(reference::look_up_in_line(&line, offset)?.lines(width)))
}

fn from_reference(lines: Vec<reference::Line>) -> Vec<Block> {
    let line = |line: reference::Line| match line.style {
        Style::Heading => Line::toned(Tone::Success, line.text),
        Style::Code | Style::Terminal => Line::toned(Tone::Info, line.text),
        Style::Prose => Line::plain(line.text),
    };
    vec![Block::Lines(lines.into_iter().map(line).collect())]
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/commands.md");

    /// With `UPDATE_DOCS=1` it rewrites the tables, and keeps the introduction.
    #[test]
    fn the_manual_lists_the_table() {
        let page = fs::read_to_string(PAGE).unwrap();
        let mut expected = page.split("\n## ").next().unwrap().to_owned();
        for group in &GROUPS {
            expected += &format!(
                "\n## {}\n\n| Command | Also | What it does |\n|---|---|---|\n",
                group.title
            );
            for command in group.commands {
                let (usage, others) = (command.usage(), other_names(command));
                expected += &format!("| `{usage}` | {others} | {} |\n", command.summary);
            }
        }
        if std::env::var_os("UPDATE_DOCS").is_some() {
            fs::write(PAGE, &expected).unwrap();
        } else {
            assert_eq!(page, expected, "run this test with UPDATE_DOCS=1");
        }
    }

    #[test]
    fn every_spelling_reaches_its_own_command() {
        for command in table::all() {
            for word in [command.name, command.short].iter().chain(command.aliases) {
                let found = table::all().find(|it| it.answers_to(word)).unwrap();
                assert_eq!(found.name, command.name, "{word}");
            }
        }
    }
}
