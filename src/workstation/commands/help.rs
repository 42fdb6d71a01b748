//! `help`: the commands from their table, a few topics, and COBOL from the reference.

use super::command::{Command, Group};
use super::invocation::{CommandResult, Invocation};
use crate::cobol::diagnostic::nearest;
use crate::reference::{self, HelpLine, HelpStyle};
use crate::workstation::documents::{Document, Documents};
use crate::workstation::outbox::{Outbox, UiEvent};
use crate::workstation::pages::{columns, markdown};
use crate::workstation::preferences::Settings;
use crate::workstation::view::{Block, HelpOverview, PageLine, Tone};

/// The columns that the overview keeps for the title of a group.
const TITLE_WIDTH: usize = 18;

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

pub fn help(
    groups: &[Group],
    documents: &Documents,
    settings: &Settings,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let topic = call.operands.to_lowercase();
    let width = outbox.page_width();
    let page = match topic.as_str() {
        "" => None,
        "." => at_cursor(documents.current(), settings, width),
        "commands" => Some(all_commands(groups)),
        "cobol" => Some(vec![from_reference(reference::index(width))]),
        "messages" => Some(vec![from_reference(reference::message_index(width))]),
        _ => Some(on_topic(&topic, groups, width)?),
    };
    match page {
        Some(page) => outbox.page(format!("Help {}", topic.trim_end_matches('.')).trim_end(), page),
        None => outbox.emit(UiEvent::HelpOverview(overview(groups, width))),
    }
    Ok(())
}

/// Every word that `help` knows, but for those of the reference.
pub fn own_topics(groups: &[Group]) -> impl Iterator<Item = &'static str> {
    let indexes = ["commands", "cobol", "messages"].into_iter();
    let commands = groups.iter().flat_map(|group| group.commands).map(|command| command.name);
    indexes.chain(TOPICS.map(|(name, _)| name)).chain(commands)
}

/// A word can be a command, a page of the manual and COBOL all at once.
fn on_topic(topic: &str, groups: &[Group], width: usize) -> Result<Vec<Block>, String> {
    let command = groups.iter().flat_map(|it| it.commands).find(|it| it.answers_to(topic));
    let mut page = command.map(one_command).unwrap_or_default();
    let manual = TOPICS.iter().filter(|(name, _)| *name == topic);
    page.extend(manual.flat_map(|(_, text)| markdown::blocks(text)));
    page.extend(reference::look_up(topic).map(|entry| from_reference(entry.lines(width))));
    if !page.is_empty() {
        return Ok(page);
    }
    Err(match nearest(topic, own_topics(groups)).or_else(|| reference::nearest(topic)) {
        Some(near) => {
            format!("there is no help on `{topic}`. Did you mean `{}`?", near.to_lowercase())
        }
        None => format!(
            "there is no help on `{topic}`. `help commands` and `help cobol` list what there is"
        ),
    })
}

fn overview(groups: &[Group], width: usize) -> HelpOverview {
    let mut rows = Vec::new();
    for group in groups {
        let mut title = group.title.to_owned();
        let mut names = String::new();
        for command in group.commands {
            if names.len() + command.name.len() > width - TITLE_WIDTH {
                rows.push(vec![std::mem::take(&mut title), std::mem::take(&mut names)]);
            }
            names += &format!("{} ", command.name);
        }
        rows.push(vec![title, names]);
    }
    let more = Block::prose(
        "`help WORD` explains a command, a COBOL word or a message code. Also: `keys`, `commands`, \
         `addresses`, `drives`, `saving`, `records`, `debugger`, `settings`, `cobol`, `messages`.",
    );
    HelpOverview {
        introduction: "New here? Type `tutorial`. To write a program of your own: `new`, then \
                       `run`, then `save NAME`. `bye` leaves.",
        blocks: vec![Block::lines(columns(&rows)), more],
    }
}

fn all_commands(groups: &[Group]) -> Vec<Block> {
    let item =
        |command: &Command| Block::Item(format!("`{}` {}", command.usage(), command.summary));
    let group = |group: &Group| {
        std::iter::once(Block::Heading(group.title.to_owned()))
            .chain(group.commands.iter().map(item))
    };
    groups.iter().flat_map(group).collect()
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

pub fn other_names(command: &Command) -> String {
    let short = (command.short != command.name).then_some(&command.short);
    let names = short.into_iter().chain(command.aliases);
    names.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(" or ")
}

/// The problem on the cursor's line, or else the word that the cursor is on.
fn at_cursor(document: &Document, settings: &Settings, width: usize) -> Option<Vec<Block>> {
    let editor = &document.editor;
    let cursor = editor.cursor();
    let problems = document.problems_to_mark(settings);
    if let Some(problem) = problems.iter().find(|it| it.line == cursor.row + 1) {
        let help = problem.help.as_deref().unwrap_or_default();
        let mut page =
            vec![Block::prose(format!("Line {}: {}. {help}", problem.line, problem.message))];
        page.extend(reference::look_up(problem.code.0).map(|it| from_reference(it.lines(width))));
        return Some(page);
    }
    editor.word(document.syntax())?;
    let line = editor.line(cursor.row);
    let offset = line.chars().take(cursor.column).map(char::len_utf8).sum();
    Some(vec![from_reference(reference::look_up_in_line(&line, offset)?.lines(width))])
}

fn from_reference(lines: Vec<HelpLine>) -> Block {
    let line = |line: HelpLine| match line.style {
        HelpStyle::Heading => PageLine::toned(Tone::Success, line.text),
        HelpStyle::Code | HelpStyle::Terminal => PageLine::toned(Tone::Info, line.text),
        HelpStyle::Prose => PageLine::plain(line.text),
    };
    Block::Lines(lines.into_iter().map(line).collect())
}
