//! The status line at the top of the screen, and the key bar at the bottom.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, ClickTarget};
use super::shortcuts;
use crate::cobol::diagnostic::Severity;
use crate::cobol::source::Format;
use crate::disk::Freshness;
use crate::workstation::{OpenFile, RunState, StatusLine, Workstation, counted};

/// A longer name is shortened, so that it does not take over the status line.
const LONGEST_NAME: usize = 28;

/// A key bar of this width has room for a second blank between its keys.
const WIDTH_FOR_GAPS: u16 = 90;

pub fn draw_status(canvas: &mut Canvas, area: Rect, workstation: &Workstation) {
    let status = workstation.status();
    canvas.clear(area, canvas.theme.bar);
    let room = canvas.write_right(area, format!("{} ", states(&status, workstation).join("   ")));

    let editor = workstation.editor();
    let cursor = workstation.editor().cursor();
    let column = editor.cell_of(cursor) + 1;
    let place = format!("ln {} col {column}", cursor.row + 1);
    let conventions = match (status.dialect.name(), status.syntax.format().map(Format::name)) {
        (_, None) => "plain text".to_owned(),
        (dialect, Some(format)) if dialect == format => dialect.to_owned(),
        (dialect, Some(format)) => format!("{dialect}, {format}"),
    };
    let mut facts = vec![conventions, status.drive.clone(), place];
    let width = |facts: &[String]| facts.iter().map(|fact| fact.width() + 3).sum::<usize>();
    let room = draw_files(
        canvas,
        room,
        &status,
        usize::from(room.width).saturating_sub(width(&facts) + 4),
    );
    // The drive matters least, and the place most.
    for index in [1, 0] {
        if width(&facts) > room.width.into() {
            facts.remove(index);
        }
    }
    canvas.write(room, format!("  {}", facts.join("   ")));
}

pub fn draw_keys(canvas: &mut Canvas, mut area: Rect, workstation: &Workstation) {
    let theme = canvas.theme;
    canvas.clear(area, theme.panel);
    let gap = if area.width >= WIDTH_FOR_GAPS { " " } else { "" };
    for shortcut in shortcuts::all(workstation).take(shortcuts::ON_THE_BAR) {
        let key = Span::styled(format!(" {}", shortcuts::name(shortcut.key)), theme.bright);
        let line = Line::from(vec![key, Span::raw(format!(" {}{gap}", shortcut.label))]);
        if line.width() > area.width.into() {
            break;
        }
        area = canvas.button(area, line, ClickTarget::Key(shortcut.key));
    }
}

/// Every open file if they fit in `width`, or else the current one. Gives the room that is left.
fn draw_files(canvas: &mut Canvas, mut area: Rect, status: &StatusLine, width: usize) -> Rect {
    let files = &status.open_files;
    let current = status.current_file;
    let label = |file: &OpenFile| {
        format!("{}{}", shortened(&file.name), if file.is_unsaved { " *" } else { "" })
    };
    let labels: Vec<String> = files.iter().map(label).collect();
    if files.len() == 1 || labels.iter().map(|label| label.width() + 2).sum::<usize>() > width {
        let unsaved = files.iter().filter(|file| file.is_unsaved).count();
        let among = match files.len() {
            1 => String::new(),
            count if unsaved > usize::from(files[current].is_unsaved) => {
                format!("({}/{count}, {unsaved} unsaved) ", current + 1)
            }
            count => format!("({}/{count}) ", current + 1),
        };
        let text = format!(" {} {among}", labels[current]);
        return canvas.button(area, text, ClickTarget::Command("files".into()));
    }
    for (index, label) in labels.iter().enumerate() {
        let tab = match index == current {
            true => Span::styled(format!("[{label}]"), Style::new().underlined()),
            false => Span::raw(format!(" {label} ")),
        };
        area = canvas.button(area, tab, ClickTarget::Command(format!("files {}", index + 1)));
    }
    area
}

/// The end of a name says most.
fn shortened(name: &str) -> String {
    match name.chars().count().checked_sub(LONGEST_NAME) {
        Some(excess @ 1..) => format!("…{}", name.chars().skip(excess + 1).collect::<String>()),
        _ => name.to_owned(),
    }
}

/// For the right of the status line: the file on the disk, the run or the problems, the lesson and
/// the learner.
fn states(status: &StatusLine, workstation: &Workstation) -> Vec<String> {
    let problems = workstation.problems();
    let errors = problems.iter().filter(|problem| problem.severity == Severity::Error).count();
    let state = match workstation.runner().state() {
        RunState::Running | RunState::AwaitingInput => Some("running".to_owned()),
        RunState::Paused => Some("paused".to_owned()),
        RunState::Idle if errors > 0 => Some(counted(errors, "error")),
        RunState::Idle => (!problems.is_empty()).then(|| counted(problems.len(), "warning")),
    };
    let lesson = status.lesson.map(|it| format!("lesson {}/{}", it.count, it.total));
    let file = match status.freshness {
        Freshness::Unchanged => None,
        Freshness::Changed => Some("changed on disk".to_owned()),
        Freshness::Removed => Some("gone from disk".to_owned()),
    };
    [file, state, lesson, status.learner.as_deref().map(shortened)].into_iter().flatten().collect()
}
