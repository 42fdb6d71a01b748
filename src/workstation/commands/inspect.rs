//! Commands that look at the data, and change nothing.

use super::invocation::{CommandResult, Invocation};
use super::program::check_program;
use crate::cobol::data::{Picture, Symbols};
use crate::cobol::debug::{ByteMap, DataRow};
use crate::text::printable_line;
use crate::workstation::documents::Documents;
use crate::workstation::outbox::{Outbox, UiEvent};
use crate::workstation::pages::{byte_map, columns};
use crate::workstation::report;
use crate::workstation::runner::{RunState, Runner};
use crate::workstation::view::{Block, Page, PageLine, Tone, counted};
use crate::workstation::workspace::Workspace;

/// A deeper chain is shown by its two ends.
const MOST_FRAMES: usize = 40;

pub fn where_am_i(
    runner: &mut Runner,
    workspace: &mut Workspace,
    outbox: &mut Outbox,
) -> CommandResult {
    let run = runner.paused_run()?;
    let frames = run.backtrace().into_iter().enumerate().map(|(index, frame)| {
        let paragraph = frame.paragraph.map_or(String::new(), |name| format!("{name} of "));
        vec![
            format!("{} {paragraph}{}", if index == 0 { "in  " } else { "from" }, frame.program),
            report::quotation(frame.statement, run.sources()),
        ]
    });
    let mut frames: Vec<Vec<String>> = frames.collect();
    if frames.len() > MOST_FRAMES {
        let more = vec![format!("     and {} more", frames.len() - MOST_FRAMES)];
        frames.splice(MOST_FRAMES / 2..frames.len() - MOST_FRAMES / 2, [more]);
    }
    runner.pause_at_statement(workspace);
    outbox.page("Where the run is", vec![Block::lines(columns(&frames))]);
    Ok(())
}

pub fn show(runner: &mut Runner, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    match &runner.stopped_run()?.show(&call.operands)?[..] {
        [row] if row.picture.is_empty() => outbox.info(format!("{} = {}", row.name, row.value)),
        [row] => outbox.info(format!("{} = {}  (pic {})", row.name, row.value, row.picture)),
        rows => outbox.page(&call.operands, vec![tree(rows)]),
    }
    Ok(())
}

pub fn data(runner: &mut Runner, outbox: &mut Outbox) -> CommandResult {
    let rows = runner.stopped_run()?.data();
    if rows.is_empty() {
        outbox.info("The program has no data.");
    } else if runner.state() == RunState::Idle {
        outbox.page("Data", vec![tree(&rows)]);
    } else {
        outbox.emit(UiEvent::PausedData(Page::new("Data", vec![tree(&rows)])));
    }
    Ok(())
}

pub fn why(
    runner: &mut Runner,
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let run = runner.stopped_run()?;
    let change = run.why(&call.operands)?;
    let lines = [
        format!(
            "{} was last changed on {}",
            change.item,
            report::quotation(change.statement, run.sources())
        ),
        format!("  before: {}", change.before),
        format!("  after:  {}", change.after),
    ];
    runner.reveal(change.statement, workspace);
    outbox.page(format!("Why {}", change.item), vec![Block::lines(lines)]);
    Ok(())
}

pub fn layout(
    runner: &mut Runner,
    workspace: &mut Workspace,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let layout = match runner.paused_run() {
        Ok(run) => run.byte_map(&call.operands)?,
        Err(_) => ByteMap::new(&*check_program(workspace)?, &call.operands)?,
    };
    let blocks = byte_map::draw(&layout, outbox.page_width());
    outbox.page(format!("Layout of {}", call.operands), blocks);
    Ok(())
}

pub fn pic(documents: &Documents, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let (picture, value) = match call.operands.split_once(' ') {
        Some((picture, value)) => (picture, Some(value.trim())),
        None => (call.operands.as_str(), None),
    };
    let parsed = Picture::parse(picture, Symbols::default())
        .map_err(|why| format!("{}. {}", why.message, why.help))?;
    let category = parsed.category().name();
    let size = counted(parsed.size(), "character");
    let mut lines = vec![PageLine::plain(format!("{picture} is {category}, and takes {size}."))];
    if let Some(value) = value {
        let trial = parsed.try_value(value, documents.current().dialect())?;
        let stored = printable_line(&trial.stored);
        let shown = printable_line(&trial.shown);
        lines.push(PageLine::toned(Tone::Success, format!("{value} becomes [{stored}]")));
        lines
            .extend((shown != stored).then(|| PageLine::plain(format!("DISPLAY shows [{shown}]"))));
        lines.extend(trial.losses.iter().map(|loss| PageLine::toned(Tone::Warning, loss)));
    }
    let symbols = parsed.explain().into_iter().map(|run| vec![run.symbols, run.meaning]);
    outbox.page(
        format!("Picture {picture}"),
        vec![Block::Lines(lines), Block::Table(symbols.collect())],
    );
    Ok(())
}

/// A `*` marks what the last statement changed.
fn tree(rows: &[DataRow]) -> Block {
    let cells = |row: &DataRow| {
        let mark = if row.changed { '*' } else { ' ' };
        let indent = "  ".repeat(row.depth);
        vec![
            format!("{mark} {indent}{:02} {}", row.level, row.name),
            row.picture.clone(),
            row.value.clone(),
        ]
    };
    Block::lines(columns(&rows.iter().map(cells).collect::<Vec<_>>()))
}
