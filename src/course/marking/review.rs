//! The short review after a pass: warnings, and what would differ on another compiler.

use crate::cobol::lint::portability::{Remark, by_importance};
use crate::cobol::span::Sources;
use crate::course::error::CourseError;
use crate::course::lesson::Lesson;
use crate::course::sandbox::RunRecord;
use crate::course::styled::{Report, ReportTone};
use crate::course::wording::{describe, locate};

/// How many points of each kind are shown.
const MAX_POINTS: usize = 3;

#[derive(Debug, Default)]
pub struct Review {
    /// Each as it follows the word "at".
    warnings: Vec<String>,
    /// What is the learner's own comes before what the lesson itself has.
    differences: Vec<Remark>,
    /// How many of those are the learner's own.
    own: usize,
}

impl Review {
    pub fn new(
        lesson: &Lesson,
        runs: &[RunRecord],
        remarks: Vec<Remark>,
    ) -> Result<Self, CourseError> {
        let mut warnings = Vec::new();
        for warning in runs.iter().flat_map(warnings_of) {
            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
        // A starter that has errors on purpose draws no remarks, so the example stands in.
        let mut given = Vec::new();
        for program in [&lesson.starter, &lesson.example] {
            given.extend(lesson.compile(&lesson.answer(program))?.checked.portability());
        }
        let is_given =
            |remark: &Remark| given.iter().any(|it| it.diagnostic.code == remark.diagnostic.code);
        let mut differences: Vec<Remark> = by_importance(&remarks).cloned().collect();
        differences.sort_by_key(is_given);
        let own = differences.iter().filter(|remark| !is_given(remark)).count();
        Ok(Self { warnings, differences, own })
    }

    pub fn write(&self, report: &mut Report, sources: &Sources) {
        for warning in self.warnings.iter().take(MAX_POINTS) {
            report.say(ReportTone::Plain, &format!("Worth a look, at {warning}"));
        }
        if let Some(more @ 1..) = self.warnings.len().checked_sub(MAX_POINTS) {
            report.say(ReportTone::Faint, &format!("And {more} more like these."));
        }
        // What the lesson has comes up in lesson after lesson, so one such point is enough, briefly.
        let count = self.own.clamp(1, MAX_POINTS).min(self.differences.len());
        let (shown, rest) = self.differences.split_at(count);
        for Remark { diagnostic, .. } in shown {
            let text = match self.own {
                0 => format!("Elsewhere: {}.", diagnostic.message),
                _ => format!("Elsewhere, at {}", describe(sources, diagnostic)),
            };
            report.say(ReportTone::Plain, &text);
        }
        if !rest.is_empty() {
            let topics =
                Vec::from_iter(rest.iter().map(|it| format!("`{}`", it.diagnostic.code.0)));
            let text = format!("`help` explains what else would differ: {}.", topics.join(", "));
            report.say(ReportTone::Faint, &text);
        }
    }
}

fn warnings_of(run: &RunRecord) -> impl Iterator<Item = String> {
    let left_open = run.files.iter().filter(|file| file.is_open).map(|file| {
        format!("{}: `{}` is never closed.", locate(&run.sources, file.opened_at), file.name)
    });
    run.remarks.iter().map(|remark| describe(&run.sources, remark)).chain(left_open)
}
