//! Tries what a lesson claims against what really happens, and words the difference for its author.

use crate::cobol::check::Options;
use crate::cobol::span::SourceFile;
use crate::course::answer::Answer;
use crate::course::check::DiskFiles;
use crate::course::check::{Experiment, Replacement};
use crate::course::diff::TranscriptDiff;
use crate::course::diff_report::write_diff;
use crate::course::error::CourseError;
use crate::course::lesson::{EXAMPLE_FILE, Lesson, LessonPart};
use crate::course::sandbox::{RunRecord, Sandbox};
use crate::course::styled::Report;
use crate::course::transcript::Transcript;

pub const REPORT_WIDTH: usize = 100;
/// The longest actual transcript that is printed in full, ready to paste into the lesson.
const MAX_LINES_IN_FULL: usize = 60;

impl Lesson {
    /// Each way in which the experiment does not come out as it says.
    pub(super) fn try_experiment(
        &self,
        experiment: &Experiment,
    ) -> Result<Vec<String>, CourseError> {
        if !self.walk.iter().any(|step| step.heading == experiment.step.replace('`', "")) {
            return Ok(vec![format!("the walk-through has no step `{}`", experiment.step)]);
        }
        let mut text = self.example.clone();
        for Replacement { old, new } in &experiment.replacements {
            if old.is_empty() || !text.contains(old) {
                return Ok(vec![format!("{EXAMPLE_FILE} does not have `{old}`")]);
            }
            text = text.replace(old, new);
        }
        let presumed_format = Some(self.format(LessonPart::Walk));
        let options = Options { presumed_format, ..Options::default() };
        let program = Answer::of_file(SourceFile::new(EXAMPLE_FILE, text), options);
        let folder = self.scratch_folder()?;
        let sandbox = Sandbox::new(self, folder.path(), &DiskFiles::new(), self.manifest.now)?;
        let run = sandbox.run_answer(&program, &experiment.run.clone().unwrap_or_default(), &[]);

        let mut faults = Vec::from_iter(wrong_ending(&run, experiment.message.as_deref()));
        faults.extend(
            experiment.run.iter().flat_map(|it| false_claim("the run", it, &run.transcript)),
        );
        faults.extend(experiment.expected_files.iter().filter_map(|(name, expected)| {
            match sandbox.text_file(name) {
                Some(actual) => false_claim(&format!("the file `{name}`"), expected, &actual),
                None => Some(format!("no text file is `{name}`")),
            }
        }));
        Ok(faults)
    }
}

/// A run that must draw a message need not end well.
fn wrong_ending(run: &RunRecord, message: Option<&str>) -> Option<String> {
    let Some(code) = message else { return run.why_unfinished() };
    let drawn =
        Vec::from_iter(run.ending.error().into_iter().chain(&run.remarks).map(|it| it.code.0));
    (!drawn.contains(&code))
        .then(|| format!("it does not draw `{code}`, but [{}]", drawn.join(", ")))
}

/// `subject` starts the sentence. A line of `...` in `claimed` stands for any lines.
pub fn false_claim(subject: &str, claimed: &Transcript, actual: &Transcript) -> Option<String> {
    let diff = TranscriptDiff::of(&claimed.with_gaps_filled(actual), actual)?;
    let mut report = Report::new(REPORT_WIDTH);
    write_diff(&mut report, subject, &diff);
    Some(report.plain_text() + &in_full(actual))
}

pub fn in_full(actual: &Transcript) -> String {
    match actual.lines.len() {
        1..=MAX_LINES_IN_FULL => format!("\nIn full, it shows:\n{}", actual.to_string().trim_end()),
        _ => String::new(),
    }
}
