//! Draws an emulated terminal's screen as SVG, a row at a time.
//!
//! The reader's own monospace font shows the text, so each piece is given its place and width.
//! Lines and blocks are drawn as rectangles, because a font's would leave gaps between the cells.
//! Only true colours and characters that are one cell wide are drawn rightly.

use vt100::{Cell, Color, Screen};

/// In pixels.
const CELL_WIDTH: usize = 9;
pub const ROW_HEIGHT: usize = 19;
/// From the top of a row to the foot of its letters.
pub const BASELINE: usize = 14;
/// Around the screen.
const MARGIN: usize = 12;

/// The screen as a whole SVG file.
pub fn picture(screen: &Screen, title: &str) -> String {
    let place = |(index, row): (usize, &String)| {
        format!("<g transform='translate(0 {})'>{row}</g>\n", index * ROW_HEIGHT)
    };
    let rows = rows(screen);
    let body: String = rows.iter().enumerate().map(place).collect();
    Canvas::of(screen).document(title, &body)
}

/// The area that is drawn on, in pixels, and its colour.
pub struct Canvas {
    pub width: usize,
    pub height: usize,
    background: String,
}

impl Canvas {
    pub fn of(screen: &Screen) -> Self {
        let (rows, columns) = screen.size();
        Self {
            width: usize::from(columns.get()) * CELL_WIDTH,
            height: usize::from(rows.get()) * ROW_HEIGHT,
            background: background(screen),
        }
    }

    /// An SVG file that shows as much of `body` as lies on the canvas, within a margin.
    pub fn document(&self, title: &str, body: &str) -> String {
        let Self { width, height, background } = self;
        let outer = format!("width='{}' height='{}'", width + 2 * MARGIN, height + 2 * MARGIN);
        format!(
            "<svg xmlns='http://www.w3.org/2000/svg' {outer} viewBox='0 0 {} {}' font-size='15' \
             font-family='DejaVu Sans Mono, Menlo, Consolas, monospace'>\n\
             <title>superpet: {title}</title>\n\
             <rect {outer} rx='10' fill='{background}'/>\n\
             <svg x='{MARGIN}' y='{MARGIN}' width='{width}' height='{height}' \
             shape-rendering='crispEdges'>\n{body}</svg>\n</svg>\n",
            width + 2 * MARGIN,
            height + 2 * MARGIN,
        )
    }
}

/// The elements of each row, drawn as if it were the top one. Rows that look alike are equal.
pub fn rows(screen: &Screen) -> Vec<String> {
    let (rows, columns) = screen.size();
    let background = background(screen);
    let draw = |row| {
        let cells = Vec::from_iter((0..columns.get()).filter_map(|at| screen.cell(row, at)));
        [grounds(&cells, &background), cursor(screen, row), shapes(&cells), texts(&cells)].concat()
    };
    (0..rows.get()).map(draw).collect()
}

/// The colour at the left of the command line, which no pane or bar covers.
fn background(screen: &Screen) -> String {
    let command_line = screen.size().0.get() - 2;
    hex(screen.cell(command_line, 0).unwrap().bgcolor())
}

fn grounds(cells: &[&Cell], background: &str) -> String {
    let draw = |run: Run| {
        let fill = hex(run.cells[0].bgcolor());
        (fill != background).then(|| Rectangle::CELL.across(&run).svg(&fill))
    };
    runs(cells, |cell| cell.bgcolor()).filter_map(draw).collect()
}

fn cursor(screen: &Screen, row: u16) -> String {
    let (cursor_row, column) = screen.cursor_position();
    if screen.hide_cursor() || cursor_row != row {
        return String::new();
    }
    Rectangle { x: usize::from(column) * CELL_WIDTH, width: 2, ..Rectangle::CELL }.svg("#fff")
}

/// Lines, blocks and underlining.
fn shapes(cells: &[&Cell]) -> String {
    let mut svg = String::new();
    for run in runs(cells, |cell| (cell.fgcolor(), cell.contents().to_owned())) {
        for part in parts_of(run.cells[0].contents()) {
            let pieces = if part.width == CELL_WIDTH { vec![run] } else { run.each_cell() };
            svg.extend(pieces.iter().map(|it| part.across(it).svg(&hex(it.cells[0].fgcolor()))));
        }
    }
    for run in runs(cells, |cell| (cell.fgcolor(), cell.underline())) {
        if run.cells[0].underline() {
            svg += &Rectangle::UNDERLINE.across(&run).svg(&hex(run.cells[0].fgcolor()));
        }
    }
    svg
}

fn texts(cells: &[&Cell]) -> String {
    let mut svg = String::new();
    for run in runs(cells, |cell| (cell.fgcolor(), cell.bold())) {
        let characters = run.cells.iter().map(|cell| match cell.contents() {
            text if text.is_empty() || !parts_of(text).is_empty() => " ",
            text => text,
        });
        let mut x = run.x;
        // SVG would close up a wider gap than one blank, so each phrase is placed by itself.
        for piece in String::from_iter(characters).split("  ") {
            let phrase = piece.trim();
            if !phrase.is_empty() {
                let start = x + usize::from(piece.starts_with(' ')) * CELL_WIDTH;
                svg += &text(phrase, start, run.cells[0]);
            }
            x += (piece.chars().count() + 2) * CELL_WIDTH;
        }
    }
    svg
}

fn text(phrase: &str, x: usize, style: &Cell) -> String {
    let length = phrase.chars().count() * CELL_WIDTH;
    let fill = hex(style.fgcolor());
    let weight = if style.bold() { " font-weight='bold'" } else { "" };
    let phrase = phrase.replace('&', "&amp;").replace('<', "&lt;");
    format!(
        "<text x='{x}' y='{BASELINE}' textLength='{length}' fill='{fill}'{weight}>{phrase}</text>"
    )
}

/// The rectangles that make up a line or block character, and none for any other.
fn parts_of(character: &str) -> Vec<Rectangle> {
    let cell = Rectangle::CELL;
    let (middle_x, middle_y) = (CELL_WIDTH / 2, ROW_HEIGHT / 2);
    let horizontal = Rectangle { y: middle_y, height: 1, ..cell };
    let vertical = Rectangle { x: middle_x, width: 1, ..cell };
    let left = Rectangle { width: middle_x + 1, ..horizontal };
    let right = Rectangle { x: middle_x, width: CELL_WIDTH - middle_x, ..horizontal };
    let up = Rectangle { height: middle_y, ..vertical };
    let down = Rectangle { y: middle_y, height: ROW_HEIGHT - middle_y, ..vertical };
    match character {
        "─" => vec![horizontal],
        "│" => vec![vertical],
        "┌" => vec![right, down],
        "┐" => vec![left, down],
        "└" => vec![right, up],
        "┘" => vec![left, up],
        "█" => vec![cell],
        "▀" => vec![Rectangle { height: middle_y, ..cell }],
        "▄" => vec![Rectangle { y: middle_y, height: ROW_HEIGHT - middle_y, ..cell }],
        "▌" => vec![Rectangle { width: middle_x, ..cell }],
        _ => Vec::new(),
    }
}

/// In pixels.
#[derive(Clone, Copy)]
struct Rectangle {
    x: usize,
    y: usize,
    width: usize,
    height: usize,
}

impl Rectangle {
    const CELL: Self = Self { x: 0, y: 0, width: CELL_WIDTH, height: ROW_HEIGHT };
    const UNDERLINE: Self = Self { y: BASELINE + 2, height: 1, ..Self::CELL };

    /// This part of a cell, stretched from the first cell of a run to its last.
    fn across(self, run: &Run) -> Self {
        Self { x: run.x + self.x, width: (run.cells.len() - 1) * CELL_WIDTH + self.width, ..self }
    }

    fn svg(self, fill: &str) -> String {
        let Self { x, y, width, height } = self;
        format!("<path d='M{x} {y}h{width}v{height}H{x}' fill='{fill}'/>")
    }
}

/// Neighbouring cells that are alike in some way.
#[derive(Clone, Copy)]
struct Run<'a> {
    /// Pixels from the left of the screen.
    x: usize,
    cells: &'a [&'a Cell],
}

impl Run<'_> {
    fn each_cell(self) -> Vec<Self> {
        let places = (self.x..).step_by(CELL_WIDTH);
        self.cells.chunks(1).zip(places).map(|(cells, x)| Self { x, cells }).collect()
    }
}

/// Divides a row wherever `look` changes.
fn runs<'a, T: PartialEq>(
    cells: &'a [&'a Cell],
    look: fn(&Cell) -> T,
) -> impl Iterator<Item = Run<'a>> {
    cells.chunk_by(move |one, next| look(one) == look(next)).scan(0, |x, cells| {
        let run = Run { x: *x, cells };
        *x += cells.len() * CELL_WIDTH;
        Some(run)
    })
}

fn hex(colour: Color) -> String {
    let Color::Rgb(red, green, blue) = colour else { panic!("{colour:?} is not a true colour") };
    format!("#{red:02x}{green:02x}{blue:02x}")
}
