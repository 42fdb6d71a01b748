//! Shows lit lines that lie far apart together, by leaving out what is between them.

use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FoldedRow {
    /// From 1.
    Line(usize),
    /// It stands for so many lines.
    Gap(usize),
    /// So many lit lines have found no room.
    MoreLit(usize),
}

/// The rows that show `lines`, which are in order, with one for each gap between them.
pub fn rows_with_gaps(lines: &[usize]) -> usize {
    lines.len() + lines.windows(2).filter(|pair| pair[1] > pair[0] + 1).count()
}

/// At most `height` rows of a text of `count` lines. The lit lines come first, then a row for each
/// gap, and then the lines around.
pub fn fold(lit: &[usize], count: usize, height: usize) -> Vec<FoldedRow> {
    if lit.len() > height {
        return starts_of_lights(lit, height);
    }
    if rows_with_gaps(lit) > height {
        return lit.iter().copied().map(FoldedRow::Line).collect();
    }
    let mut shown = lit.to_vec();
    for distance in 1..height {
        let around = lit.iter().flat_map(|&line| [line.saturating_sub(distance), line + distance]);
        for line in around.filter(|line| (1..=count).contains(line)) {
            let Err(index) = shown.binary_search(&line) else { continue };
            shown.insert(index, line);
            if rows_with_gaps(&shown) > height {
                shown.remove(index);
            }
        }
    }
    let mut rows = Vec::new();
    for (index, &line) in shown.iter().enumerate() {
        match index.checked_sub(1).map_or(0, |before| line - shown[before] - 1) {
            0 => {}
            1 => rows.push(FoldedRow::Line(line - 1)),
            hidden => rows.push(FoldedRow::Gap(hidden)),
        }
        rows.push(FoldedRow::Line(line));
    }
    rows
}

/// With too few rows for all, each stretch of lit lines shows as much of its start as the others.
fn starts_of_lights(lit: &[usize], height: usize) -> Vec<FoldedRow> {
    let stretches = lit.chunk_by(|line, next| line + 1 == *next);
    let by_depth: BTreeSet<(usize, usize)> =
        stretches.flat_map(|stretch| stretch.iter().copied().enumerate()).collect();
    let room = height.saturating_sub(1).max(1);
    let shown: BTreeSet<usize> = by_depth.into_iter().take(room).map(|(_, line)| line).collect();
    let more = FoldedRow::MoreLit(lit.len() - shown.len());
    shown.into_iter().map(FoldedRow::Line).chain([more]).take(height).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::FoldedRow::{Gap, Line, MoreLit};
    use super::*;

    #[test]
    fn what_lies_between_the_lights_gives_way_first() {
        assert_eq!(fold(&[3, 30], 40, 5), [Line(2), Line(3), Line(4), Gap(25), Line(30)]);
        assert_eq!(fold(&[3, 30], 40, 2), [Line(3), Line(30)]);
        assert_eq!(fold(&[3, 4, 5, 30], 40, 3), [Line(3), Line(30), MoreLit(2)]);
    }

    proptest! {
        #[test]
        fn lit_lines_are_shown_if_there_is_a_row_for_each(
            lit in prop::collection::btree_set(1..=50usize, 1..12),
            height in 0..30usize,
        ) {
            let lit = Vec::from_iter(lit);
            let rows = fold(&lit, 50, height);
            prop_assert!(rows.len() <= height);
            prop_assert!(lit.len() > height || lit.iter().all(|&it| rows.contains(&Line(it))));
        }
    }
}
