//! Makes `docs/screen.svg` from what the real binary shows:
//! `cargo test --test product picture -- --ignored`.

use std::fs;

use super::pty::*;
use crate::support::Sandbox;

const SIZE: (u16, u16) = (136, 32);

/// Of a cell, and of the rim around the screen, in pixels.
const WIDTH: usize = 9;
const HEIGHT: usize = 19;
const RIM: usize = 14;

#[test]
#[ignore = "rewrites docs/screen.svg"]
fn picture() {
    let sandbox = Sandbox::new();
    let session = Session::start_with(&sandbox, &[], SIZE, &[]);
    session.wait_for("Select :").command("lesson 3").wait_for("Lesson 3");
    session.press(&"\x0e".repeat(4)).wait_for("step 5 of").press(F5).wait_for("waiting for input");
    session.press("OBN\r").wait_for("...Execution ends.").wait_for("type a command");
    fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/screen.svg"), svg(&session.screen()))
        .unwrap();
}

fn svg(screen: &vt100::Screen) -> String {
    let (columns, rows) = SIZE;
    let (width, height) =
        (usize::from(columns) * WIDTH + 2 * RIM, usize::from(rows) * HEIGHT + 2 * RIM);
    let ground = colour(screen.cell(rows - 2, 0).unwrap().bgcolor());
    let (mut grounds, mut texts) = (String::new(), String::new());
    for row in 0..rows {
        let cells: Vec<_> = (0..columns).filter_map(|column| screen.cell(row, column)).collect();
        let top = RIM + usize::from(row) * HEIGHT;
        for (x, run) in runs(&cells, |cell| cell.bgcolor()) {
            let (fill, width) = (colour(run[0].bgcolor()), run.len() * WIDTH);
            if fill != ground {
                grounds += &format!(
                    "<rect x='{x}' y='{top}' width='{width}' height='{HEIGHT}' fill='{fill}'/>\n"
                );
            }
        }
        // Each word has its own place, so that the columns hold in any font.
        for (x, run) in
            runs(&cells, |cell| (cell.fgcolor(), cell.bold(), cell.contents().trim().is_empty()))
        {
            let word: String = run.iter().map(|cell| cell.contents().trim()).collect();
            let word = word.replace('&', "&amp;").replace('<', "&lt;");
            let (fill, length, y) = (colour(run[0].fgcolor()), run.len() * WIDTH, top + 14);
            let weight = if run[0].bold() { " font-weight='bold'" } else { "" };
            if !word.is_empty() {
                texts += &format!(
                    "<text x='{x}' y='{y}' textLength='{length}' fill='{fill}'{weight}>{word}</text>\n"
                );
            }
        }
    }
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' font-size='15' \
         font-family='DejaVu Sans Mono, Menlo, Consolas, monospace'>\n\
         <title>superpet: a lesson, its program and a run</title>\n\
         <rect width='{width}' height='{height}' rx='12' fill='{ground}'/>\n\
         <g shape-rendering='crispEdges'>\n{grounds}</g>\n{texts}</svg>\n"
    )
}

/// Neighbours that are alike, each with its distance from the left.
fn runs<'a, T: PartialEq>(
    cells: &'a [&'a vt100::Cell],
    look: fn(&vt100::Cell) -> T,
) -> impl Iterator<Item = (usize, &'a [&'a vt100::Cell])> {
    let runs = cells.chunk_by(move |one, next| look(one) == look(next));
    runs.scan(RIM, |x, run| Some((std::mem::replace(x, *x + run.len() * WIDTH), run)))
}

fn colour(colour: vt100::Color) -> String {
    let vt100::Color::Rgb(red, green, blue) = colour else {
        panic!("{colour:?} is not a true colour")
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}
