//! Commands that look at the data, and change nothing.

use super::debug::{paused, stopped};
use super::program::checked;
use super::{Call, Outcome};
use crate::cobol::data::{Picture, Symbols};
use crate::cobol::debug::{ByteMap, DataRow};
use crate::text::printable_line;
use crate::workstation::markdown::columns;
use crate::workstation::view::{Block, Line, Place, RunState, Tone, counted};
use crate::workstation::{Workstation, byte_map, report};

/// A deeper chain is shown by its two ends.
const MOST_FRAMES: usize = 40;

pub fn where_am_i(workstation: &mut Workstation, _: &Call) -> Outcome {
    let run = &paused(workstation)?.run;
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
    workstation.stand_still();
    workstation.page("Where the run is", vec![Block::lines(columns(&frames))]);
    Ok(())
}

pub fn show(workstation: &mut Workstation, call: &Call) -> Outcome {
    match &stopped(workstation)?.run.show(&call.operands)?[..] {
        [row] if row.picture.is_empty() => {
            workstation.say(Tone::Info, format!("{} = {}", row.name, row.value))
        }
        [row] => workstation
            .say(Tone::Info, format!("{} = {}  (pic {})", row.name, row.value, row.picture)),
        rows => workstation.page(&call.operands, vec![tree(rows)]),
    }
    Ok(())
}

pub fn data(workstation: &mut Workstation, _: &Call) -> Outcome {
    let rows = stopped(workstation)?.run.data();
    if rows.is_empty() {
        workstation.say(Tone::Info, "The program has no data.");
    } else if workstation.is_teletype() || workstation.run_state() == RunState::Idle {
        workstation.page("Data", vec![tree(&rows)]);
    } else {
        workstation.show(Place::Data);
    }
    Ok(())
}

pub fn why(workstation: &mut Workstation, call: &Call) -> Outcome {
    let run = &mut stopped(workstation)?.run;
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
    workstation.reveal_in_run(change.statement);
    workstation.page(format!("Why {}", change.item), vec![Block::lines(lines)]);
    Ok(())
}

pub fn layout(workstation: &mut Workstation, call: &Call) -> Outcome {
    let layout = match paused(workstation) {
        Ok(execution) => execution.run.byte_map(&call.operands)?,
        Err(_) => ByteMap::new(&*checked(workstation)?, &call.operands)?,
    };
    let blocks = byte_map::draw(&layout, workstation.page_width);
    workstation.page(format!("Layout of {}", call.operands), blocks);
    Ok(())
}

pub fn pic(workstation: &mut Workstation, call: &Call) -> Outcome {
    let (picture, value) = match call.operands.split_once(' ') {
        Some((picture, value)) => (picture, Some(value.trim())),
        None => (call.operands.as_str(), None),
    };
    let parsed = Picture::parse(picture, Symbols::default())
        .map_err(|why| format!("{}. {}", why.message, why.help))?;
    let (category, size) = (parsed.category().name(), counted(parsed.size(), "character"));
    let mut lines = vec![Line::plain(format!("{picture} is {category}, and takes {size}."))];
    if let Some(value) = value {
        let trial = parsed.try_value(value, workstation.document().dialect())?;
        let (stored, shown) = (printable_line(&trial.stored), printable_line(&trial.shown));
        lines.push(Line::toned(Tone::Success, format!("{value} becomes [{stored}]")));
        lines.extend((shown != stored).then(|| Line::plain(format!("DISPLAY shows [{shown}]"))));
        lines.extend(trial.losses.iter().map(|loss| Line::toned(Tone::Warning, loss)));
    }
    let symbols = parsed.explain().into_iter().map(|run| vec![run.symbols, run.meaning]);
    workstation.page(
        format!("Picture {picture}"),
        vec![Block::Lines(lines), Block::Table(symbols.collect())],
    );
    Ok(())
}

/// A `*` marks what the last statement changed.
fn tree(rows: &[DataRow]) -> Block {
    let cells = |row: &DataRow| {
        let (mark, indent) = (if row.changed { '*' } else { ' ' }, "  ".repeat(row.depth));
        vec![
            format!("{mark} {indent}{:02} {}", row.level, row.name),
            row.picture.clone(),
            row.value.clone(),
        ]
    };
    Block::lines(columns(&rows.iter().map(cells).collect::<Vec<_>>()))
}
