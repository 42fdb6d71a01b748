//! Turning records into text: lines, ADVANCING, and the pages of a LINAGE clause.
//!
//! COBOL moves the paper before or after it prints, while a text file ends each line. So a line is
//! left open until the paper next moves, and its line end is written then, or at CLOSE. A `Printer`
//! only makes text; `Backend::print` sends it on.

use super::error::{FileError, FileResult};
use super::line_codec::{push_text, trimmed};
use super::{Advance, Assignment, Distance, FileSpec, LinageValues, Organization};

/// The most lines in one ADVANCING phrase, and in each part of a LINAGE clause.
pub(super) const MAX_LINES: u64 = 1_000_000;

const FORM_FEED: u8 = 0x0C;

pub(super) struct Printer {
    /// What has been printed and not yet taken away.
    pub text: Vec<u8>,
    style: PrintStyle,
    /// Whether the last line has text but no line end yet.
    is_line_open: bool,
    page: Option<LinagePage>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum PrintStyle {
    /// Records keep their trailing blanks.
    Records,
    /// Trailing blanks are left out.
    Lines,
    /// Each record is a line at once, and ADVANCING only adds empty lines.
    Waterloo,
    /// Like `Waterloo`, but the first character of each record is not printed.
    WaterlooPrinter,
}

/// How far a `Printer` has got, to go back to if its text cannot be written.
#[derive(Clone, Copy)]
pub(super) struct PrinterState {
    is_line_open: bool,
    page: Option<LinagePage>,
}

/// The current page of a file with LINAGE.
#[derive(Clone, Copy)]
struct LinagePage {
    linage: LinageValues,
    /// LINAGE-COUNTER.
    line: u64,
    /// Whether the top margin has been printed.
    has_top_margin: bool,
    /// The END-OF-PAGE condition.
    has_reached_end: bool,
}

impl Printer {
    pub fn new(spec: &FileSpec, to: &Assignment, linage: Option<LinageValues>) -> FileResult<Self> {
        let style = match (to, spec.dialect.has_superpet_devices()) {
            (Assignment::Printer, true) => PrintStyle::WaterlooPrinter,
            (_, true) if spec.organization == Organization::Sequential => PrintStyle::Waterloo,
            (Assignment::Terminal, _) => PrintStyle::Lines,
            _ if spec.organization == Organization::Sequential => PrintStyle::Records,
            _ => PrintStyle::Lines,
        };
        let page = linage.map(LinagePage::new).transpose()?;
        Ok(Self { text: Vec::new(), style, is_line_open: false, page })
    }

    pub fn linage_counter(&self) -> u64 {
        self.page.as_ref().map_or(0, |page| page.line)
    }

    pub fn is_at_end_of_page(&self) -> bool {
        self.page.as_ref().is_some_and(|page| page.has_reached_end)
    }

    /// Adds a record to `text`. `linage` is for the next page, should this record start one.
    pub fn print(
        &mut self,
        spec: &FileSpec,
        record: &[u8],
        advance: Option<Advance>,
        linage: LinageValues,
    ) -> FileResult<()> {
        let line = match self.style {
            PrintStyle::Records => record,
            PrintStyle::Lines | PrintStyle::Waterloo => trimmed(spec, record),
            PrintStyle::WaterlooPrinter => trimmed(spec, record.get(1..).unwrap_or_default()),
        };
        if let Some(page) = self.page.as_mut().filter(|page| !page.has_top_margin) {
            page.has_top_margin = true;
            feed(&mut self.text, page.linage.top);
        }
        let is_waterloo = matches!(self.style, PrintStyle::Waterloo | PrintStyle::WaterlooPrinter);
        let one_line = Distance::Lines(1);
        let (before, after) = match advance {
            None if self.is_line_open => (Some(one_line), None),
            None => (None, Some(one_line)),
            Some(Advance::After(distance)) if is_waterloo && self.page.is_none() => {
                (Some(distance.less_one()), Some(one_line))
            }
            Some(Advance::Before(Distance::Lines(0))) if is_waterloo => (None, Some(one_line)),
            Some(Advance::After(distance)) => (Some(distance), None),
            Some(Advance::Before(distance)) => (None, Some(distance)),
        };
        if let Some(distance) = before {
            self.advance(distance, linage)?;
        }
        if self.is_line_open {
            // Only a page that must keep its length, or AFTER 0, is worth printing over.
            self.text.push(if before.is_some() || self.page.is_some() { b'\r' } else { b'\n' });
        }
        push_text(spec, line, &mut self.text);
        self.is_line_open = true;
        if is_waterloo && self.page.is_none() && after == Some(Distance::Page) {
            self.finish();
        }
        after.map_or(Ok(()), |distance| self.advance(distance, linage))
    }

    pub fn state(&self) -> PrinterState {
        PrinterState { is_line_open: self.is_line_open, page: self.page }
    }

    pub fn restore(&mut self, state: PrinterState) {
        PrinterState { is_line_open: self.is_line_open, page: self.page } = state;
    }

    /// Ends the last line.
    pub fn finish(&mut self) {
        if std::mem::take(&mut self.is_line_open) {
            self.text.push(b'\n');
        }
    }

    fn advance(&mut self, distance: Distance, linage: LinageValues) -> FileResult<()> {
        match (distance, &mut self.page) {
            (Distance::Lines(lines), _) if lines > MAX_LINES => {
                return Err(FileError::TooFar(lines));
            }
            (_, Some(page)) => feed(&mut self.text, page.advance(distance, linage)?),
            (Distance::Lines(lines), None) => feed(&mut self.text, lines),
            (Distance::Page, None) => self.text.push(FORM_FEED),
        }
        self.is_line_open &= distance == Distance::Lines(0);
        Ok(())
    }
}

impl LinagePage {
    fn new(linage: LinageValues) -> FileResult<Self> {
        let is_sound = (1..=MAX_LINES).contains(&linage.body)
            && linage.footing.is_none_or(|footing| (1..=linage.body).contains(&footing))
            && linage.top.max(linage.bottom) <= MAX_LINES;
        let page = Self { linage, line: 1, has_top_margin: false, has_reached_end: false };
        is_sound.then_some(page).ok_or(FileError::BadLinage)
    }

    /// Gives the number of lines that the paper moves.
    fn advance(&mut self, distance: Distance, next: LinageValues) -> FileResult<u64> {
        if let Distance::Lines(lines) = distance
            && self.line + lines <= self.linage.body
        {
            self.line += lines;
            self.has_reached_end = self.linage.footing.is_some_and(|footing| self.line >= footing);
            return Ok(lines);
        }
        let rest = self.linage.body - self.line + self.linage.bottom;
        let has_reached_end = distance != Distance::Page;
        *self = Self { has_top_margin: true, has_reached_end, ..Self::new(next)? };
        Ok(rest + next.top + 1)
    }
}

impl Distance {
    fn less_one(self) -> Self {
        match self {
            Self::Lines(lines) => Self::Lines(lines.saturating_sub(1)),
            Self::Page => Self::Page,
        }
    }
}

fn feed(text: &mut Vec<u8>, lines: u64) {
    text.extend(std::iter::repeat_n(b'\n', lines as usize));
}
