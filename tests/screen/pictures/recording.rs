//! Joins screens into one looping SVG animation, with a caption under each.
//!
//! A README shows SVG as an image, in which CSS works and scripts do not. So the frames lie one
//! below another like a strip of film, and keyframes jump the strip past a window of one frame.
//! Each distinct row is defined once and used by all the frames that have it, which keeps the file
//! small. A viewer that cannot animate shows the first frame.

use super::drawing::{self, BASELINE, Canvas, ROW_HEIGHT};

/// Below the screen, in pixels: a gap, and a row for the caption.
const CAPTION_GAP: usize = 12;
const CAPTION_HEIGHT: usize = CAPTION_GAP + ROW_HEIGHT;

#[derive(Default)]
pub struct Recording {
    /// The size and colour of the screen, once there is a frame.
    canvas: Option<Canvas>,
    distinct_rows: Vec<String>,
    frames: Vec<Frame>,
}

struct Frame {
    /// From the top, as indexes into `distinct_rows`.
    rows: Vec<usize>,
    caption: String,
    milliseconds: u32,
}

impl Recording {
    pub fn add(&mut self, screen: &vt100::Screen, caption: &str, milliseconds: u32) {
        self.canvas = Some(Canvas::of(screen));
        let rows = drawing::rows(screen).into_iter().map(|row| self.intern(row)).collect();
        self.frames.push(Frame { rows, caption: caption.to_owned(), milliseconds });
    }

    fn intern(&mut self, row: String) -> usize {
        self.distinct_rows.iter().position(|known| *known == row).unwrap_or_else(|| {
            self.distinct_rows.push(row);
            self.distinct_rows.len() - 1
        })
    }

    pub fn svg(mut self) -> String {
        let mut canvas = self.canvas.take().unwrap();
        canvas.height += CAPTION_HEIGHT;
        let define = |(index, row)| format!("<g id='r{index}'>{row}</g>\n");
        let rows: String = self.distinct_rows.iter().enumerate().map(define).collect();
        let place = |(index, frame): (usize, &Frame)| {
            let top = index * canvas.height;
            format!("<g transform='translate(0 {top})'>{}</g>\n", frame.svg(&canvas))
        };
        let strip: String = self.frames.iter().enumerate().map(place).collect();
        let style = self.style(&canvas);
        let body = format!("{style}<defs>\n{rows}</defs>\n<g id='strip'>\n{strip}</g>\n");
        canvas.document("a lesson, a message, the debugger and the printer", &body)
    }

    fn style(&self, canvas: &Canvas) -> String {
        let total: u32 = self.frames.iter().map(|frame| frame.milliseconds).sum();
        let mut keyframes = String::new();
        let mut elapsed = 0;
        for (index, frame) in self.frames.iter().enumerate() {
            let percent = 100.0 * f64::from(elapsed) / f64::from(total);
            let top = index * canvas.height;
            keyframes += &format!("{percent:.2}% {{ transform: translateY(-{top}px) }}\n");
            elapsed += frame.milliseconds;
        }
        format!(
            "<style>\n#strip {{ animation: play {total}ms step-end infinite }}\n\
             @keyframes play {{\n{keyframes}}}\n</style>\n"
        )
    }
}

impl Frame {
    fn svg(&self, canvas: &Canvas) -> String {
        let place = |(index, row)| format!("<use href='#r{row}' y='{}'/>", index * ROW_HEIGHT);
        let rows: String = self.rows.iter().enumerate().map(place).collect();
        format!(
            "{rows}<text x='{}' y='{}' text-anchor='middle' fill='#fff' \
             font-family='sans-serif'>{}</text>",
            canvas.width / 2,
            canvas.height - ROW_HEIGHT + BASELINE,
            self.caption
        )
    }
}
