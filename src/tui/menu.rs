//! The first screen, after the SuperPET's own: a title, `Select :` and a short list.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::canvas::{Canvas, ClickTarget, cells, centred, row, split_top};
use super::command_line::CommandLine;
use super::terminal::Charset;
use super::theme::Theme;
use crate::workstation::{MenuItem, Prompt, Workstation};

/// Each cell of the screen shows two of these rows.
const LOGO: [&str; 8] = [
    " #####                                  ######  ####### ######",
    "##   ##                                 ##   ## ##        ##  ",
    "##      ##   ## ######   #####  ## #### ##   ## ##        ##  ",
    " #####  ##   ## ##   ## ##   ## ###     ######  #####     ##  ",
    "     ## ##   ## ##   ## ####### ##      ##      ##        ##  ",
    "##   ## ##  ### ######  ##      ##      ##      ##        ##  ",
    " #####   ### ## ##       #####  ##      ##      #######   ##  ",
    "                ##                                            ",
];
const WIDTH: u16 = 64;
/// With fewer rows, the title is one line of text.
const HEIGHT_FOR_LOGO: u16 = 17;

#[derive(Default)]
pub struct Menu {
    selected: usize,
}

impl Menu {
    /// Whether the key was one that moves.
    pub fn press(
        &mut self,
        code: KeyCode,
        typed: &mut CommandLine,
        workstation: &Workstation,
    ) -> bool {
        let items = workstation.menu();
        let step = match code {
            _ if workstation.prompt() == Prompt::Name => return false,
            KeyCode::Up => items.len() - 1,
            KeyCode::Down => 1,
            _ => return false,
        };
        let from = self.chosen(&typed.take(), &items).unwrap_or(self.selected);
        self.selected = (from + step) % items.len();
        true
    }

    /// What Enter does, unless `typed` is some other command.
    pub fn command(&self, typed: &str, workstation: &Workstation) -> Option<String> {
        let items = workstation.menu();
        Some(items.get(self.chosen(typed, &items)?)?.word.to_owned())
    }

    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        typed: &CommandLine,
        workstation: &Workstation,
    ) {
        let items = workstation.menu();
        let title = title(canvas, area);
        let height = cells(title.len() + 3 + items.len());
        let (top, rest) = split_top(centred(area, WIDTH, height), cells(title.len() + 1));
        title.into_iter().zip(top.rows()).for_each(|(line, row)| canvas.write_centred(row, line));

        let is_sign_in = workstation.prompt() == Prompt::Name;
        let prompt = if is_sign_in { "Your name : " } else { "Select : " };
        let room = canvas.write(row(rest, 0), Span::styled(prompt, canvas.theme.bright));
        canvas.cursor = Some(typed.field.draw(canvas, room));
        if is_sign_in {
            let note = "Your disk and your place in the course are kept under it.";
            canvas.write(row(rest, 2), Span::styled(note, canvas.theme.faint));
            return;
        }
        let chosen = self.chosen(typed.field.text(), &items);
        for ((index, item), row) in items.iter().enumerate().zip(rest.rows().skip(2)) {
            canvas.write(
                row,
                if chosen == Some(index) {
                    chosen_line(item, &canvas.theme)
                } else {
                    other_line(item, &canvas.theme)
                },
            );
            canvas.on_click(row, ClickTarget::Command(item.word.to_owned()));
        }
    }

    fn chosen(&self, typed: &str, items: &[MenuItem]) -> Option<usize> {
        match typed.trim() {
            "" => Some(self.selected),
            start => items.iter().position(|item| item.is_chosen_by(start)),
        }
    }
}

fn title(canvas: &Canvas, area: Rect) -> Vec<Line<'static>> {
    let theme = &canvas.theme;
    let has_logo =
        canvas.charset != Charset::Ascii && area.width >= WIDTH && area.height >= HEIGHT_FOR_LOGO;
    let mut lines: Vec<Line> = match has_logo {
        true => LOGO.chunks(2).map(|pair| half_blocks(pair[0], pair[1]).into()).collect(),
        false => vec![Span::styled("*** S u p e r P E T ***", theme.bright).into()],
    };
    lines.extend(has_logo.then(Line::default));
    let about = concat!("superpet ", env!("CARGO_PKG_VERSION"), ", a COBOL workstation");
    lines.push(Span::styled(about, theme.faint).into());
    lines.extend(has_logo.then(Line::default));
    lines
}

fn half_blocks(upper: &str, lower: &str) -> String {
    let block = |dots| match dots {
        ('#', '#') => '█',
        ('#', _) => '▀',
        (_, '#') => '▄',
        _ => ' ',
    };
    upper.chars().zip(lower.chars()).map(block).collect()
}

fn chosen_line(item: &MenuItem, theme: &Theme) -> Line<'static> {
    Line::from(vec![
        Span::styled("  ▶ ", theme.bright),
        Span::styled(format!(" {:<9}", item.word), theme.bar),
        Span::styled(format!("  {}", item.description), theme.bright),
    ])
}

/// Its first letter stands out, since that picks it.
fn other_line(item: &MenuItem, theme: &Theme) -> Line<'static> {
    let (first, rest) = item.word.split_at(1);
    Line::from(vec![
        Span::styled(format!("     {first}"), theme.bright),
        Span::raw(format!("{rest:<8}")),
        Span::styled(format!("  {}", item.description), theme.faint),
    ])
}
