//! Prints the workstation's views as plain lines.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::course::{Comparison, FrontEnd, LessonPart};
use crate::text::wrap_hanging;
use crate::workstation::{
    Block, Choices, Feedback, FeedbackBlocks, Fraction, LessonView, MenuItem, Message, OutputKind,
    Tone, columns,
};

/// Prose is wrapped to this many columns.
const WIDTH: usize = 79;

/// The comparison of a run with the solution's is cut down to this many lines.
const COMPARISON_LINES: usize = 20;

/// Fan-fold paper is as wide as its longest line, within these limits.
const NARROWEST_PAPER: usize = 40;
const WIDEST_PAPER: usize = 132;

/// It knows whether the last line was ended, so that nothing of its own follows on a program's line.
pub struct Printer<W> {
    out: W,
    /// Whether the last thing written had no line end.
    is_line_open: bool,
}

impl<W: Write> Printer<W> {
    pub fn new(out: W) -> Self {
        Self { out, is_line_open: false }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// The terminal has echoed a typed line end.
    pub fn note_echo(&mut self) {
        self.is_line_open = false;
    }

    pub fn prompt(&mut self, text: &str) -> io::Result<()> {
        self.close_line()?;
        self.write(text)
    }

    pub fn output(&mut self, kind: OutputKind, text: &str) -> io::Result<()> {
        match kind {
            OutputKind::Program => self.write(text),
            // A terminal has echoed it already, and a script knows what it typed.
            OutputKind::Typed => Ok(()),
            OutputKind::System | OutputKind::Notice | OutputKind::Error => self.prompt(text),
        }
    }

    /// Never wrapped, so that a script finds a whole message on one line.
    pub fn message(&mut self, Message { tone, text }: &Message) -> io::Result<()> {
        self.line(&match tone {
            Tone::Error => format!("error: {text}"),
            Tone::Warning => format!("warning: {text}"),
            Tone::Info | Tone::Success => text.clone(),
        })
    }

    pub fn blocks(&mut self, blocks: &[Block]) -> io::Result<()> {
        for (index, block) in blocks.iter().enumerate() {
            if index > 0 && !matches!((&blocks[index - 1], block), (Block::Item(_), Block::Item(_)))
            {
                self.line("")?;
            }
            match block {
                Block::Heading(text) => self.line(text)?,
                Block::Prose(text) => self.wrap("", text)?,
                Block::Item(text) => self.wrap("- ", text)?,
                Block::Note(text) => self.wrap("| ", text)?,
                Block::Code(code) => {
                    code.lines().try_for_each(|it| self.line(&format!("  {it}")))?
                }
                Block::Table(rows) => columns(rows).iter().try_for_each(|line| self.line(line))?,
                Block::Lines(lines) => lines.iter().try_for_each(|line| self.line(&line.text))?,
                Block::Pieces(lines) => lines.iter().try_for_each(|pieces| {
                    self.line(&pieces.iter().map(|piece| &*piece.text).collect::<String>())
                })?,
            }
        }
        Ok(())
    }

    pub fn choices(&mut self, choices: &Choices) -> io::Result<()> {
        const BAR: usize = 30;
        self.line(&choices.title)?;
        choices.rows.iter().try_for_each(|row| self.line(&format!("  {}", row.label)))?;
        let Some(Fraction { count: done, total }) = choices.passed else { return Ok(()) };
        let filled = "#".repeat((done * BAR).div_ceil(total.max(1)));
        self.line(&format!("[{filled:.<BAR$}] {done} of {total} passed"))
    }

    pub fn menu(&mut self, items: &[MenuItem]) -> io::Result<()> {
        self.line(concat!("superpet ", env!("CARGO_PKG_VERSION"), ", a COBOL workstation"))?;
        self.line("\nSelect :\n")?;
        for MenuItem { word, description, .. } in items {
            self.line(&format!("  {word:<10}{description}"))?;
        }
        self.line("")
    }

    /// The lines that a screen would light up follow the step.
    pub fn lesson(&mut self, lesson: &LessonView, lit: &[String]) -> io::Result<()> {
        let LessonView { place, title, position, heading, .. } = lesson;
        let step = match place.part {
            LessonPart::Walk => format!("{position}: {heading}"),
            LessonPart::Task => heading.clone(),
        };
        self.line(&format!("\nLesson {}: {title} ({step})\n", place.number))?;
        self.blocks(&lesson.blocks_for(FrontEnd::LineMode))?;
        if !lit.is_empty() {
            self.line("")?;
        }
        lit.iter().try_for_each(|line| self.line(line))?;
        self.line(&format!("\n[{}]", lesson.guidance))
    }

    /// The rest of a step that asked for a prediction.
    pub fn answer(&mut self, mut lesson: LessonView) -> io::Result<()> {
        lesson.blocks.retain(|block| block.is_answer);
        self.line("")?;
        self.blocks(&lesson.blocks_for(FrontEnd::LineMode))?;
        self.line(&format!("\n[{}]", lesson.guidance))
    }

    pub fn feedback(&mut self, feedback: &Feedback) -> io::Result<()> {
        let FeedbackBlocks { earlier, news } = feedback.blocks(WIDTH, FrontEnd::LineMode);
        self.line(&format!("{}\n", feedback.title))?;
        self.blocks(&[earlier, news].concat())
    }

    /// Output that is as expected has just been printed, and is not printed twice more.
    pub fn comparison(&mut self, comparison: &Comparison) -> io::Result<()> {
        self.line("")?;
        match comparison.summary().filter(|_| !comparison.differs()) {
            Some(summary) => self.line(summary),
            None => self.blocks(&[Block::Pieces(comparison.report(WIDTH, COMPARISON_LINES))]),
        }
    }

    pub fn fan_fold(&mut self, pages: &[Vec<String>]) -> io::Result<()> {
        let width = pages
            .iter()
            .flatten()
            .map(|line| line.width())
            .max()
            .unwrap_or(0)
            .clamp(NARROWEST_PAPER, WIDEST_PAPER);
        for (index, page) in pages.iter().enumerate() {
            self.line(&format!("o +{:-^1$}+ o", format!(" page {} ", index + 1), width + 2))?;
            for line in page {
                let padding = " ".repeat(width.saturating_sub(line.width()));
                self.line(&format!("o | {line}{padding} | o"))?;
            }
        }
        self.line(&format!("o +{}+ o", "-".repeat(width + 2)))
    }

    pub fn line(&mut self, text: &str) -> io::Result<()> {
        self.close_line()?;
        writeln!(self.out, "{text}")
    }

    pub fn close_line(&mut self) -> io::Result<()> {
        if self.is_line_open { self.write("\n") } else { Ok(()) }
    }

    fn write(&mut self, text: &str) -> io::Result<()> {
        if !text.is_empty() {
            self.is_line_open = !text.ends_with('\n');
        }
        self.out.write_all(text.as_bytes())
    }

    fn wrap(&mut self, bullet: &str, text: &str) -> io::Result<()> {
        // Bold cannot be shown, but `**` in code is COBOL's power.
        let unbold = |(index, part): (usize, &str)| match index % 2 {
            0 => part.replace("**", ""),
            _ => part.to_owned(),
        };
        let text = text.split('`').enumerate().map(unbold).collect::<Vec<_>>().join("`");
        wrap_hanging(bullet, &text, WIDTH).into_iter().try_for_each(|line| self.line(&line))
    }
}
