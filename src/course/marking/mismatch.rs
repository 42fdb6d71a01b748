//! Runs one check, and finds the first way in which the run falls short of it.

use std::iter::repeat;

use crate::cobol::run::OpenedFile;
use crate::course::answer::Answer;
use crate::course::check::Check;
use crate::course::diff::TranscriptDiff;
use crate::course::error::CourseError;
use crate::course::lesson::Lesson;
use crate::course::manifest::MarkingRules;
use crate::course::sandbox::{Limit, RunEnding, RunRecord, Sandbox};
use crate::course::transcript::{Transcript, TranscriptLine};

#[derive(Debug)]
pub struct CheckResult {
    pub run: RunRecord,
    /// `None` if the check was passed.
    pub mismatch: Option<Mismatch>,
}

#[derive(Debug)]
pub enum Mismatch {
    /// The run's ending says why.
    Unfinished,
    RecordLength {
        file: OpenedFile,
        expected: usize,
    },
    Output(TranscriptDiff),
    /// The screen at the form with this index, or with none at the end.
    Screen {
        form: Option<usize>,
        diff: TranscriptDiff,
    },
    /// The program ended where it should have waited at the form with this index.
    MissingForm(usize),
    ReturnCode {
        expected: i32,
        actual: i32,
    },
    MissingFile {
        name: String,
    },
    File {
        name: String,
        diff: TranscriptDiff,
    },
    /// A program that was run afterwards found the wrong things on the disk.
    FollowUp {
        program: String,
        diff: TranscriptDiff,
    },
    /// A file that the answer left missing or misshapen has stopped such a program.
    FollowUpFailed {
        program: String,
        why: String,
    },
    LeftOpen(OpenedFile),
}

impl Lesson {
    pub(in crate::course) fn run_check(
        &self,
        check: &Check,
        answer: &Answer,
        max_slices: usize,
    ) -> Result<CheckResult, CourseError> {
        let folder = self.scratch_folder()?;
        let sandbox = Sandbox::new(self, folder.path(), &check.given, check.now)?;
        let run = sandbox.limited_to(max_slices).run_answer(answer, &check.run, &check.screens);
        let mismatch = self.find_mismatch(check, &run, &sandbox)?;
        Ok(CheckResult { run, mismatch })
    }

    /// Causes come before their effects, so that the first mismatch is the one to mend.
    fn find_mismatch(
        &self,
        check: &Check,
        run: &RunRecord,
        sandbox: &Sandbox,
    ) -> Result<Option<Mismatch>, CourseError> {
        let RunEnding::Finished { return_code: actual } = run.ending else {
            let is_waiting =
                matches!(run.ending, RunEnding::OverLimit { limit: Limit::Input(_), .. });
            let earlier = wrong_form(check, run).or_else(|| wrong_so_far(check, run));
            return Ok(earlier.filter(|_| is_waiting).or(Some(Mismatch::Unfinished)));
        };
        let wrong_code = check.return_code.filter(|&expected| expected != actual);
        let mismatch = (self.wrong_record_length(run, sandbox))
            .or_else(|| TranscriptDiff::of(&check.run, &run.transcript).map(Mismatch::Output))
            .or_else(|| wrong_form(check, run))
            .or_else(|| wrong_last_screen(check, run))
            .or(wrong_code.map(|expected| Mismatch::ReturnCode { expected, actual }))
            .or_else(|| wrong_file(check, sandbox));
        if mismatch.is_some() {
            return Ok(mismatch);
        }
        let must_close = self.manifest.rules == MarkingRules::Strict;
        let left_open = run.files.iter().find(|file| file.is_open && must_close);
        Ok(wrong_follow_up(check, sandbox)?.or(left_open.cloned().map(Mismatch::LeftOpen)))
    }

    fn wrong_record_length(&self, run: &RunRecord, sandbox: &Sandbox) -> Option<Mismatch> {
        self.manifest.record_lengths.iter().find_map(|(name, &expected)| {
            let file = run.files.iter().find(|file| {
                file.record_length != expected && sandbox.is_same_file(&file.assigned_to, name)
            })?;
            Some(Mismatch::RecordLength { file: file.clone(), expected })
        })
    }
}

/// A run that asks for too much has often gone wrong before that.
fn wrong_so_far(check: &Check, run: &RunRecord) -> Option<Mismatch> {
    let diff = TranscriptDiff::of(&check.run, &run.transcript)?;
    let compared = check.run.lines.len().min(run.transcript.lines.len());
    (diff.first_difference() < compared).then_some(Mismatch::Output(diff))
}

fn wrong_form(check: &Check, run: &RunRecord) -> Option<Mismatch> {
    let (_, forms) = check.screens.split_last()?;
    forms.iter().zip(&run.screens.forms).enumerate().find_map(|(index, (expected, actual))| {
        let diff = TranscriptDiff::by_position(&expected.shows, actual)?;
        Some(Mismatch::Screen { form: Some(index), diff })
    })
}

fn wrong_last_screen(check: &Check, run: &RunRecord) -> Option<Mismatch> {
    let (last, forms) = check.screens.split_last()?;
    if run.screens.forms.len() < forms.len() {
        return Some(Mismatch::MissingForm(run.screens.forms.len()));
    }
    let diff = TranscriptDiff::by_position(&last.shows, &masked(&run.screens.last, &last.shows))?;
    Some(Mismatch::Screen { form: None, diff })
}

/// The screen with `_` wherever `mask` has it. Once a form is finished its fields are plain text,
/// and a program may leave or wipe what was typed.
fn masked(screen: &Transcript, mask: &Transcript) -> Transcript {
    let mut lines = screen.lines.clone();
    lines.resize(lines.len().max(mask.lines.len()), TranscriptLine::default());
    for (line, mask) in lines.iter_mut().zip(&mask.lines) {
        let width = mask.shown.chars().count().max(line.shown.chars().count());
        let [cells, marks] = [&line.shown, &mask.shown].map(|text| text.chars().chain(repeat(' ')));
        let cells = cells.zip(marks).take(width);
        let cells = cells.map(|(cell, mark)| if mark == '_' { mark } else { cell });
        *line = TranscriptLine::new(&String::from_iter(cells), None);
    }
    Transcript::new(lines)
}

fn wrong_file(check: &Check, sandbox: &Sandbox) -> Option<Mismatch> {
    check.expected_files.iter().find_map(|(name, expected)| {
        let name = name.clone();
        match sandbox.text_file(&name) {
            Some(actual) => {
                Some(Mismatch::File { diff: TranscriptDiff::of(expected, &actual)?, name })
            }
            None => Some(Mismatch::MissingFile { name }),
        }
    })
}

fn wrong_follow_up(check: &Check, sandbox: &Sandbox) -> Result<Option<Mismatch>, CourseError> {
    for (program, expected) in &check.follow_ups {
        let run = sandbox.run(sandbox.program(program)?, expected);
        // Its lines and its cures would mean nothing to the learner, who has not seen it.
        if let Some(why) =
            run.ending.error().map(|it| format!("{}.", it.message)).or_else(|| run.why_unfinished())
        {
            return Ok(Some(Mismatch::FollowUpFailed { program: program.clone(), why }));
        }
        if let Some(diff) = TranscriptDiff::of(expected, &run.transcript) {
            return Ok(Some(Mismatch::FollowUp { program: program.clone(), diff }));
        }
    }
    Ok(None)
}
