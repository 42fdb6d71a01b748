//! Judging a learner's answer to an exercise.

use super::compare::Comparison;
use super::fault::CourseError;
use super::lesson::Lesson;
use super::manifest::Check;
use super::transcript::Transcript;
use super::trial::{Bench, Ending, Trial};
use super::words;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{SourceFile, Sources};

/// What messages call the program that is submitted.
const ANSWER: &str = "answer.cob";

#[derive(Debug)]
pub struct Verdict {
    /// The names of the checks that were passed.
    pub(super) passes: Vec<String>,
    pub(super) check_count: usize,
    /// Checking stops at the first failure, so that there is one thing to mend.
    pub(super) failure: Option<Failure>,
}

#[derive(Debug)]
pub(super) enum Failure {
    Check(Box<FailedCheck>),
    Lacks(String),
    Has(String),
    /// The fault is the lesson's or the host's, and not the learner's.
    Broken(CourseError),
}

#[derive(Debug)]
pub(super) struct FailedCheck {
    pub check: Check,
    pub trial: Trial,
    pub miss: Miss,
}

#[derive(Debug)]
pub(super) enum Miss {
    /// The trial's ending says why.
    Unfinished,
    Output(Comparison),
    NoFile(String),
    File(String, Comparison),
    /// The program so named, run afterwards, found the wrong things on the disk.
    Afterwards(String, Comparison),
    ReturnCode {
        expected: i32,
        actual: i32,
    },
}

impl Lesson {
    /// Runs `answer` through the lesson's checks, each on a disk of its own.
    pub fn submit(&self, answer: &str) -> Verdict {
        let mut passes = Vec::new();
        let mut checks = self.manifest.checks.iter();
        let failure = checks.find_map(|check| match self.try_check(check, answer) {
            Ok((trial, Some(miss))) => {
                Some(Failure::Check(Box::new(FailedCheck { check: check.clone(), trial, miss })))
            }
            Ok((_, None)) => {
                passes.push(check.name.clone());
                None
            }
            Err(fault) => Some(Failure::Broken(fault)),
        });
        let failure = failure.or_else(|| self.wrong_words(answer));
        Verdict { passes, check_count: self.manifest.checks.len(), failure }
    }

    pub(super) fn try_check(
        &self,
        check: &Check,
        answer: &str,
    ) -> Result<(Trial, Option<Miss>), CourseError> {
        let folder = self.scratch_folder()?;
        let bench = Bench::new(self, folder.path(), &check.given, check.now)?;
        let trial = bench.run(SourceFile::new(ANSWER, answer), &check.run);
        let Ending::Ended(actual) = trial.ending else {
            return Ok((trial, Some(Miss::Unfinished)));
        };
        let miss = match (Comparison::of(&check.run, &trial.transcript), check.return_code) {
            (Some(comparison), _) => Some(Miss::Output(comparison)),
            (None, Some(expected)) if expected != actual => {
                Some(Miss::ReturnCode { expected, actual })
            }
            (None, _) => inspect_disk(&bench, check)?,
        };
        Ok((trial, miss))
    }

    pub(super) fn wrong_words(&self, answer: &str) -> Option<Failure> {
        let code = words::of(answer);
        let lacked = self.manifest.uses.iter().find(|phrase| !words::contain(&code, phrase));
        let had = self.manifest.avoids.iter().find(|phrase| words::contain(&code, phrase));
        lacked.cloned().map(Failure::Lacks).or(had.cloned().map(Failure::Has))
    }
}

impl Verdict {
    pub fn passed(&self) -> bool {
        self.failure.is_none()
    }

    // BRIDGE Verdict::diagnostic -> Verdict::error, which gives AnswerError { diagnostic, sources }
    pub fn diagnostic(&self) -> Option<(&Diagnostic, &Sources)> {
        self.error().map(|error| (error.diagnostic, error.sources))
    }

    /// The error that refused or stopped the program, if one did.
    pub fn error(&self) -> Option<AnswerError<'_>> {
        let Some(Failure::Check(failed)) = &self.failure else { return None };
        Some(AnswerError {
            diagnostic: failed.trial.ending.error()?,
            sources: &failed.trial.sources,
        })
    }
}

/// An error in a submitted program, with the files that its spans refer to.
pub struct AnswerError<'a> {
    pub diagnostic: &'a Diagnostic,
    pub sources: &'a Sources,
}

fn inspect_disk(bench: &Bench, check: &Check) -> Result<Option<Miss>, CourseError> {
    for (name, expected) in &check.expect {
        let Some(actual) = bench.text_file(name) else {
            return Ok(Some(Miss::NoFile(name.clone())));
        };
        if let Some(comparison) = Comparison::of(expected, &actual) {
            return Ok(Some(Miss::File(name.clone(), comparison)));
        }
    }
    for (name, expected) in &check.then {
        let trial = bench.run(bench.program(name)?, expected);
        let mut lines = trial.transcript.lines.clone();
        // A file that the answer left missing or misshapen may well stop the program that reads it.
        lines.extend(trial.trouble().iter().flat_map(|why| Transcript::of_text(why).lines));
        if let Some(comparison) = Comparison::of(expected, &Transcript::new(lines)) {
            return Ok(Some(Miss::Afterwards(name.clone(), comparison)));
        }
    }
    Ok(None)
}
