//! Pairs the lines of an expected transcript with those of the actual one.

use similar::{Algorithm, capture_diff_slices};

use super::transcript::{Transcript, TranscriptLine};

#[derive(Clone, Debug)]
pub struct TranscriptDiff {
    pub rows: Vec<DiffRow>,
}

/// Two lines that belong together. One is absent where a line is missing or extra.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DiffRow {
    pub expected: Option<TranscriptLine>,
    pub actual: Option<TranscriptLine>,
}

impl TranscriptDiff {
    /// `None` when the two agree.
    pub fn of(expected: &Transcript, actual: &Transcript) -> Option<Self> {
        if expected == actual {
            return None;
        }
        // A diff may pair repeated lines in any way. The common start is paired line for line, so
        // that the first difference is where a reader would find it.
        let common = expected
            .lines
            .iter()
            .zip(&actual.lines)
            .take_while(|(expected, actual)| expected == actual)
            .count();
        let (same, expected) = expected.lines.split_at(common);
        let actual = &actual.lines[common..];
        let mut rows: Vec<DiffRow> = pair(same, same).collect();
        for operation in capture_diff_slices(Algorithm::Myers, expected, actual) {
            rows.extend(pair(&expected[operation.old_range()], &actual[operation.new_range()]));
        }
        Some(Self { rows })
    }

    /// Pairs each line with the one in the same place, as the rows of a screen are.
    pub fn by_position(expected: &Transcript, actual: &Transcript) -> Option<Self> {
        let height = expected.lines.len().max(actual.lines.len());
        let [expected_rows, actual_rows] = [expected, actual].map(|screen| {
            let mut rows = screen.lines.clone();
            rows.resize(height, TranscriptLine::default());
            rows
        });
        (expected != actual).then(|| Self { rows: pair(&expected_rows, &actual_rows).collect() })
    }

    /// The index of the first row that differs.
    pub fn first_difference(&self) -> usize {
        self.rows.iter().take_while(|row| !row.differs()).count()
    }
}

impl DiffRow {
    pub fn differs(&self) -> bool {
        self.expected != self.actual
    }

    /// The columns, from 0, in which its two lines look different.
    pub fn differing_columns(&self) -> Vec<usize> {
        let (Some(expected), Some(actual)) = (&self.expected, &self.actual) else { return vec![] };
        let [expected, actual]: [Vec<char>; 2] =
            [expected, actual].map(|line| line.text().chars().collect());
        let at = |line: &[char], column: usize| line.get(column).copied().unwrap_or(' ');
        let columns = 0..expected.len().max(actual.len());
        columns.filter(|&column| at(&expected, column) != at(&actual, column)).collect()
    }
}

fn pair(expected: &[TranscriptLine], actual: &[TranscriptLine]) -> impl Iterator<Item = DiffRow> {
    (0..expected.len().max(actual.len())).map(|index| DiffRow {
        expected: expected.get(index).cloned(),
        actual: actual.get(index).cloned(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn compare(expected: &str, actual: &str) -> Option<TranscriptDiff> {
        TranscriptDiff::of(&Transcript::parse(expected), &Transcript::parse(actual))
    }

    #[test]
    fn blanks_at_the_end_make_no_difference() {
        assert!(compare("a\nb", "a   \nb\n  \n").is_none());
        assert!(compare("a\nb", " a\nb").is_some());
    }

    #[test]
    fn a_missing_line_does_not_put_the_rest_out_of_step() {
        let rows = compare("a\nb\nc\nd", "a\nc\nd").unwrap().rows;
        assert_eq!(
            rows.iter().map(DiffRow::differs).collect::<Vec<_>>(),
            [false, true, false, false]
        );
        assert_eq!(rows[1].actual, None);
    }

    #[test]
    fn columns_count_characters() {
        assert_eq!(compare("é 12 x", "é 13").unwrap().rows[0].differing_columns(), [3, 5]);
    }

    #[test]
    fn showing_a_line_is_not_the_same_as_asking_for_it() {
        assert!(compare("<<a>>", "a").is_some());
    }
}
