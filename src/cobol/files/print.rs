//! Turning records into text: lines, ADVANCING, and the pages of a LINAGE clause.

use super::status::{Fault, Outcome};
use super::{Advance, Assignment, Distance, FileSpec, Linage, Organization};
use crate::text::CTRL_Z;

/// The most lines in one ADVANCING phrase, and in each part of a LINAGE clause.
pub(super) const MAX_LINES: u64 = 1_000_000;

/// In a Waterloo text file, this and a letter stand for a byte that would end the line.
pub(super) const ESCAPE: u8 = 0x10;
const ESCAPED: [u8; 4] = [b'\n', b'\r', CTRL_Z, ESCAPE];
const TO_LETTER: u8 = 0x40;

const FORM_FEED: u8 = 0x0C;

pub(super) struct Printer {
    /// What has been printed and not yet taken away.
    pub text: Vec<u8>,
    style: Style,
    /// Whether the last line has text but no line end yet.
    is_line_open: bool,
    page: Option<Page>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// Records keep their trailing blanks.
    Records,
    Lines,
    /// Each record is a line at once, and ADVANCING only adds empty lines.
    Waterloo,
    /// The same, less the first character of each record.
    WaterlooPrinter,
}

/// How far a `Printer` has got, to go back to if its text cannot be written.
#[derive(Clone, Copy)]
pub(super) struct Bookmark {
    is_line_open: bool,
    page: Option<Page>,
}

#[derive(Clone, Copy)]
struct Page {
    linage: Linage,
    /// LINAGE-COUNTER.
    line: u64,
    has_top_margin: bool,
    has_reached_end: bool,
}

impl Printer {
    pub fn new(spec: &FileSpec, to: &Assignment, linage: Option<Linage>) -> Outcome<Self> {
        let style = match (to, spec.dialect.has_superpet_devices()) {
            (Assignment::Printer, true) => Style::WaterlooPrinter,
            (_, true) if spec.organization == Organization::Sequential => Style::Waterloo,
            (Assignment::Terminal, _) => Style::Lines,
            _ if spec.organization == Organization::Sequential => Style::Records,
            _ => Style::Lines,
        };
        let page = linage.map(Page::new).transpose()?;
        Ok(Self { text: Vec::new(), style, is_line_open: false, page })
    }

    pub fn linage_counter(&self) -> u64 {
        self.page.as_ref().map_or(0, |page| page.line)
    }

    pub fn is_at_end_of_page(&self) -> bool {
        self.page.as_ref().is_some_and(|page| page.has_reached_end)
    }

    /// `linage` is for the next page, should this record start one.
    pub fn print(
        &mut self,
        spec: &FileSpec,
        record: &[u8],
        advance: Option<Advance>,
        linage: Linage,
    ) -> Outcome<()> {
        let line = match self.style {
            Style::Records => record,
            Style::Lines | Style::Waterloo => trimmed(spec, record),
            Style::WaterlooPrinter => trimmed(spec, record.get(1..).unwrap_or_default()),
        };
        if let Some(page) = self.page.as_mut().filter(|page| !page.has_top_margin) {
            page.has_top_margin = true;
            feed(&mut self.text, page.linage.top);
        }
        let is_waterloo = matches!(self.style, Style::Waterloo | Style::WaterlooPrinter);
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

    pub fn bookmark(&self) -> Bookmark {
        Bookmark { is_line_open: self.is_line_open, page: self.page }
    }

    pub fn go_back(&mut self, bookmark: Bookmark) {
        Bookmark { is_line_open: self.is_line_open, page: self.page } = bookmark;
    }

    /// Ends the last line.
    pub fn finish(&mut self) {
        if std::mem::take(&mut self.is_line_open) {
            self.text.push(b'\n');
        }
    }

    fn advance(&mut self, distance: Distance, linage: Linage) -> Outcome<()> {
        match (distance, &mut self.page) {
            (Distance::Lines(lines), _) if lines > MAX_LINES => return Err(Fault::TooFar(lines)),
            (_, Some(page)) => feed(&mut self.text, page.advance(distance, linage)?),
            (Distance::Lines(lines), None) => feed(&mut self.text, lines),
            (Distance::Page, None) => self.text.push(FORM_FEED),
        }
        self.is_line_open &= distance == Distance::Lines(0);
        Ok(())
    }
}

impl Page {
    fn new(linage: Linage) -> Outcome<Self> {
        let is_sound = (1..=MAX_LINES).contains(&linage.body)
            && linage.footing.is_none_or(|footing| (1..=linage.body).contains(&footing))
            && linage.top.max(linage.bottom) <= MAX_LINES;
        let page = Self { linage, line: 1, has_top_margin: false, has_reached_end: false };
        is_sound.then_some(page).ok_or(Fault::BadLinage)
    }

    /// Gives the number of lines that the paper moves.
    fn advance(&mut self, distance: Distance, next: Linage) -> Outcome<u64> {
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

/// Without trailing blanks, unless they are needed to give a Waterloo record its length back.
pub(super) fn trimmed<'a>(spec: &FileSpec, mut record: &'a [u8]) -> &'a [u8] {
    if spec.is_waterloo_text() && spec.is_variable() {
        return record;
    }
    while let Some(rest) = record.strip_suffix(b"        ") {
        record = rest;
    }
    while let Some(rest) = record.strip_suffix(b" ") {
        record = rest;
    }
    record
}

pub(super) fn push_text(spec: &FileSpec, line: &[u8], text: &mut Vec<u8>) {
    if !spec.is_waterloo_text() || line.iter().all(|&byte| byte >= b' ') {
        return text.extend_from_slice(line);
    }
    for &byte in line {
        if ESCAPED.contains(&byte) {
            text.extend([ESCAPE, byte + TO_LETTER]);
        } else {
            text.push(byte);
        }
    }
}

/// Gives how many bytes of `line` were used, and how many of `area` were filled.
pub(super) fn unescape(line: &[u8], area: &mut [u8]) -> (usize, usize) {
    let (mut used, mut filled) = (0, 0);
    while filled < area.len() {
        let (byte, width) = match line[used..] {
            [ESCAPE, letter, ..] if ESCAPED.contains(&letter.wrapping_sub(TO_LETTER)) => {
                (letter - TO_LETTER, 2)
            }
            [byte, ..] => (byte, 1),
            [] => break,
        };
        area[filled] = byte;
        (used, filled) = (used + width, filled + 1);
    }
    (used, filled)
}

fn feed(text: &mut Vec<u8>, lines: u64) {
    text.extend(std::iter::repeat_n(b'\n', lines as usize));
}
