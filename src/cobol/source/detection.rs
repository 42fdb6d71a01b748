//! Guessing the format of a text from its layout alone.
//!
//! A COBOL file seldom says which format it is in, and a beginner cannot be asked. So the format is
//! found in two steps. This module is the first: a cheap guess, made without parsing, which the
//! editor uses as well. The second is `syntax::format_choice`, which parses the file in the format
//! guessed, and tries the others if that fails.
//!
//! # How it decides
//!
//! A format directive before the first line of code settles the matter. Otherwise the first few
//! hundred lines are sorted by where their text starts (see `Evidence`), and the text is:
//!
//! 1. fixed, if more lines have a sequence number than start left of area A;
//! 2. fixed, if under a quarter of the lines start left of area A, and none of those is a division
//!    header. A few lines in the margin are slips, but a header there was put there on purpose;
//! 3. Waterloo, if over three quarters of the lines that start in column 1 or 2 start in column 2;
//! 4. and otherwise free.
//!
//! # What it cannot tell
//!
//! - A free-format program that is indented by seven columns or more throughout looks fixed. The
//!   two readings differ mainly past column 72, which `label` watches.
//! - A free-format program that is indented by one column looks like Waterloo's.
//! - A short word in columns 1 to 6 may be a tag or code. `left_margin` guesses, and `ignored`
//!   checks the guess against the rest of the file.
//! - A copybook that is nothing but one such word looks like an empty line with a tag.

use super::columns::{INDICATOR_COLUMN, Indentation, indentation, is_blank};
use super::format::{Format, Margins, directive_format};
use super::left_margin::LeftMargin;

/// Detection reads no more lines of code than this.
const SAMPLE_LINES: usize = 400;

/// One kind of line outvotes another if it is more than this many times as common.
const CLEAR_MAJORITY: usize = 3;

impl Format {
    /// The likeliest format of a program. A text with no code in it is `Waterloo`, unless it starts
    /// with a comment of another format.
    pub fn detect(text: &str) -> Self {
        let by_comment = match indentation(text.trim_start_matches('\n'), 1) {
            Some(first) if first.column > INDICATOR_COLUMN => Self::Fixed,
            Some(_) if text.trim_start().starts_with("*>") => Self::Free,
            _ => Self::Waterloo,
        };
        Evidence::gather(text).verdict().unwrap_or(by_comment)
    }

    /// The format of a program that is meant to be in this one. No stray line changes it, but a
    /// program whose PROGRAM-ID is not in this format's area A has been laid out afresh.
    pub fn presumed_for(self, text: &str) -> Self {
        let Margins { area_a, area_b, .. } = self.margins();
        let column = |line: &str| line.to_ascii_uppercase().find("PROGRAM-ID").map(|at| at + 1);
        match text.lines().take(SAMPLE_LINES).find_map(column) {
            Some(column) if !(area_a..area_b).contains(&column) => Self::detect(text),
            _ => self,
        }
    }

    /// Whether a text is laid out in fixed format, but for a first line of code left of the margin.
    /// A copy from a page or a message often loses the blanks that it began with.
    pub fn is_fixed_after_first_line(text: &str) -> bool {
        let evidence = Evidence::gather(text);
        evidence.declared.is_none()
            && evidence.starts_in_margin
            && evidence.in_margin == 1
            && evidence.numbered + evidence.indented > 1
    }

    /// The format of a copybook, which is that of its program unless it plainly has another.
    /// Indentation alone is no sign of fixed format here, since a copybook often holds only the
    /// inner entries of a record.
    pub fn detect_within(text: &str, program: Self) -> Self {
        let evidence = Evidence::gather(text);
        match evidence.verdict() {
            Some(Self::Fixed) if evidence.numbered + evidence.with_indicator == 0 => program,
            verdict => verdict.unwrap_or(program),
        }
    }
}

/// Counts of the lines of a text, by where they start. Comments and directives that would be at
/// home in several formats are not counted.
#[derive(Default)]
struct Evidence {
    /// The format that a directive names before any code.
    declared: Option<Format>,
    /// Lines with a number or a tag in the sequence area.
    numbered: usize,
    /// Lines that start with an indicator in column 7.
    with_indicator: usize,
    /// Lines whose code starts in column 8 or later.
    indented: usize,
    /// Lines whose code starts before column 8.
    in_margin: usize,
    in_column_one: usize,
    in_column_two: usize,
    has_division_in_margin: bool,
    /// The first line of code is one of those `in_margin`.
    starts_in_margin: bool,
}

impl Evidence {
    fn gather(text: &str) -> Self {
        let mut evidence = Self::default();
        for line in text.lines() {
            let code_lines = evidence.numbered + evidence.indented + evidence.in_margin;
            if code_lines > SAMPLE_LINES {
                break;
            }
            // The lines after a directive say nothing about the format in which the text starts.
            if let Some(format) = directive_format(line) {
                evidence.declared = Some(format).filter(|_| code_lines == 0);
                break;
            }
            evidence.count(line);
        }
        evidence
    }

    fn count(&mut self, line: &str) {
        let Some(Indentation { offset, column }) = indentation(line, 1) else { return };
        let code = &line[offset..];
        match LeftMargin::of(line) {
            LeftMargin::Sequence if code.starts_with('*') => {}
            LeftMargin::Sequence => self.numbered += 1,
            LeftMargin::Blank if column < INDICATOR_COLUMN => {}
            LeftMargin::Blank if column == INDICATOR_COLUMN => self.with_indicator += 1,
            LeftMargin::Blank if code.starts_with('*') => {}
            LeftMargin::Blank => self.indented += 1,
            LeftMargin::Code if code.starts_with(['*', '$', '>']) => {}
            // Waterloo's indicators, and the first line of a script.
            LeftMargin::Code if column == 1 && code.starts_with(['-', '/']) => {}
            LeftMargin::Code
                if column == 1 && (code.starts_with("D ") || code.starts_with("#!")) => {}
            LeftMargin::Code => {
                self.starts_in_margin |= self.numbered + self.indented == 0;
                self.in_margin += 1;
                self.in_column_one += usize::from(column == 1);
                self.in_column_two += usize::from(column == 2);
                let second = code.split(is_blank).filter(|word| !word.is_empty()).nth(1);
                self.has_division_in_margin |= column < INDICATOR_COLUMN
                    && second.is_some_and(|word| word.to_ascii_uppercase().starts_with("DIVISION"));
            }
        }
    }

    /// `None` if there is nothing to go by.
    fn verdict(&self) -> Option<Format> {
        let fitting_fixed = self.numbered + self.with_indicator + self.indented;
        if self.declared.is_some() || fitting_fixed + self.in_margin == 0 {
            self.declared
        } else if self.numbered > self.in_margin
            || (!self.has_division_in_margin && fitting_fixed > self.in_margin * CLEAR_MAJORITY)
        {
            Some(Format::Fixed)
        } else if self.in_column_two > self.in_column_one * CLEAR_MAJORITY {
            Some(Format::Waterloo)
        } else {
            Some(Format::Free)
        }
    }
}
