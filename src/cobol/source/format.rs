//! The three source formats, and telling which one a text is in.

use super::line::{Margin, directive_format, first_mark, is_blank, margin_of};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    Waterloo,
    Fixed,
    #[default]
    Free,
}

/// Columns, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Margins {
    /// Where the mark of a comment line goes.
    pub comment: usize,
    /// Where headers and paragraph names start.
    pub area_a: usize,
    /// Where statements start.
    pub area_b: usize,
    /// The last column that is read.
    pub right: Option<usize>,
}

pub const LAST_FIXED_COLUMN: usize = 72;

/// Detection reads no more lines of code than this.
const SAMPLE_LINES: usize = 400;

impl Format {
    pub const ALL: [Self; 3] = [Self::Waterloo, Self::Fixed, Self::Free];

    /// A text with no code in it is `Waterloo`, unless it starts with a comment of another format.
    pub fn detect(text: &str) -> Self {
        let by_comment = match first_mark(text.trim_start_matches('\n'), 1) {
            Some((_, 8..)) => Self::Fixed,
            Some(_) if text.trim_start().starts_with("*>") => Self::Free,
            _ => Self::Waterloo,
        };
        Evidence::gather(text).verdict().unwrap_or(by_comment)
    }

    /// Whether a text is laid out in fixed format, but for a first line of code left of the margin.
    /// A copy from a page or a message often loses the blanks that it began with.
    pub fn is_fixed_after_first_line(text: &str) -> bool {
        let evidence = Evidence::gather(text);
        evidence.declared.is_none()
            && evidence.starts_early
            && evidence.early == 1
            && evidence.numbered + evidence.indented > 1
    }

    /// The format of a copybook, which is that of its program unless it plainly has another.
    pub fn detect_within(text: &str, program: Self) -> Self {
        let evidence = Evidence::gather(text);
        match evidence.verdict() {
            Some(Self::Fixed) if evidence.numbered + evidence.indicated == 0 => program,
            verdict => verdict.unwrap_or(program),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Waterloo => "waterloo",
            Self::Fixed => "fixed",
            Self::Free => "free",
        }
    }

    pub fn margins(self) -> Margins {
        match self {
            Self::Waterloo => Margins { comment: 1, area_a: 2, area_b: 6, right: None },
            Self::Fixed => {
                Margins { comment: 7, area_a: 8, area_b: 12, right: Some(LAST_FIXED_COLUMN) }
            }
            Self::Free => Margins { comment: 1, area_a: 1, area_b: 5, right: None },
        }
    }

    /// What starts a comment line.
    pub fn comment_mark(self) -> &'static str {
        if self == Self::Free { "*>" } else { "*" }
    }
}

/// Counts of the lines that speak for each format.
#[derive(Default)]
struct Evidence {
    declared: Option<Format>,
    numbered: usize,
    /// With a mark in column 7.
    indicated: usize,
    /// With code from column 8 on.
    indented: usize,
    /// With code before column 8.
    early: usize,
    in_column_one: usize,
    in_column_two: usize,
    has_early_division: bool,
    starts_early: bool,
}

impl Evidence {
    fn gather(text: &str) -> Self {
        let mut evidence = Self::default();
        for line in text.lines() {
            let code_lines = evidence.numbered + evidence.indented + evidence.early;
            if code_lines > SAMPLE_LINES {
                break;
            }
            if let Some(format) = directive_format(line) {
                evidence.declared = Some(format).filter(|_| code_lines == 0);
                break;
            }
            evidence.weigh(line);
        }
        evidence
    }

    fn weigh(&mut self, line: &str) {
        let Some((offset, column)) = first_mark(line, 1) else { return };
        let code = &line[offset..];
        match margin_of(line) {
            Margin::Sequence if code.starts_with('*') => {}
            Margin::Sequence => self.numbered += 1,
            Margin::Blank if column < 7 => {}
            Margin::Blank if column == 7 => self.indicated += 1,
            Margin::Blank if code.starts_with('*') => {}
            Margin::Blank => self.indented += 1,
            Margin::Code if code.starts_with(['*', '$', '>']) => {}
            Margin::Code if column == 1 && code.starts_with(['-', '/']) => {}
            Margin::Code if column == 1 && (code.starts_with("D ") || code.starts_with("#!")) => {}
            Margin::Code => {
                self.starts_early |= self.numbered + self.indented == 0;
                self.early += 1;
                self.in_column_one += usize::from(column == 1);
                self.in_column_two += usize::from(column == 2);
                let second = code.split(is_blank).filter(|word| !word.is_empty()).nth(1);
                self.has_early_division |= column < 7
                    && second.is_some_and(|word| word.to_ascii_uppercase().starts_with("DIVISION"));
            }
        }
    }

    fn verdict(&self) -> Option<Format> {
        let in_place = self.numbered + self.indicated + self.indented;
        if self.declared.is_some() || in_place + self.early == 0 {
            self.declared
        } else if self.numbered > self.early
            || (!self.has_early_division && self.early * 3 < in_place)
        {
            Some(Format::Fixed)
        } else if self.in_column_two > self.in_column_one * 3 {
            Some(Format::Waterloo)
        } else {
            Some(Format::Free)
        }
    }
}
