//! Marking a learner's answer to an exercise.
//!
//! An answer is judged by what it does. Each check of the lesson runs it on a fresh disk and
//! compares, in this order, its transcript, its RETURN-CODE and the files that it leaves. Only an
//! answer that passes them all is searched for the phrases that it must use or avoid. Marking stops
//! at the first failure, so that the learner has one thing to mend.

use super::diff::TranscriptDiff;
use super::error::CourseError;
use super::lesson::Lesson;
use super::manifest::Check;
use super::phrases::has_phrase;
use super::sandbox::{RunEnding, RunRecord, Sandbox};
use super::transcript::Transcript;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{SourceFile, Sources};

/// What messages call the program that is submitted.
const ANSWER_FILE: &str = "answer.cob";

#[derive(Debug)]
pub struct Verdict {
    /// The names of the checks that were passed.
    pub(super) passed_checks: Vec<String>,
    pub(super) check_count: usize,
    pub(super) failure: Option<Rejection>,
}

/// Why an answer does not pass.
#[derive(Debug)]
pub(super) enum Rejection {
    FailedCheck(Box<FailedCheck>),
    Phrase(PhraseViolation),
    /// The fault is the lesson's or the host's, and not the learner's.
    CannotMark(CourseError),
}

#[derive(Debug)]
pub(super) struct FailedCheck {
    pub check: Check,
    pub run: RunRecord,
    pub mismatch: Mismatch,
}

/// How a run falls short of its check.
#[derive(Debug)]
pub(super) enum Mismatch {
    /// The run's ending says why.
    Unfinished,
    Output(TranscriptDiff),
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
}

#[derive(Debug)]
pub(super) enum PhraseViolation {
    /// The program lacks this phrase of `uses`.
    Missing(String),
    /// The program has this phrase of `avoids`.
    Forbidden(String),
}

pub(super) struct CheckResult {
    pub run: RunRecord,
    /// `None` if the check was passed.
    pub mismatch: Option<Mismatch>,
}

/// An error in a submitted program, with the files that its spans refer to.
pub struct AnswerError<'a> {
    pub diagnostic: &'a Diagnostic,
    pub sources: &'a Sources,
}

impl Lesson {
    pub fn submit(&self, answer: &str) -> Verdict {
        let mut passed_checks = Vec::new();
        let failure = self.first_failure(answer, &mut passed_checks);
        Verdict { passed_checks, check_count: self.manifest.checks.len(), failure }
    }

    fn first_failure(&self, answer: &str, passed_checks: &mut Vec<String>) -> Option<Rejection> {
        let mut last_run = None;
        for check in &self.manifest.checks {
            let CheckResult { run, mismatch } = match self.run_check(check, answer) {
                Ok(result) => result,
                Err(error) => return Some(Rejection::CannotMark(error)),
            };
            if let Some(mismatch) = mismatch {
                let failed = FailedCheck { check: check.clone(), run, mismatch };
                return Some(Rejection::FailedCheck(Box::new(failed)));
            }
            passed_checks.push(check.name.clone());
            last_run = Some(run);
        }
        self.phrase_violation(&last_run?).map(Rejection::Phrase)
    }

    pub(super) fn run_check(
        &self,
        check: &Check,
        answer: &str,
    ) -> Result<CheckResult, CourseError> {
        let folder = self.scratch_folder()?;
        let sandbox = Sandbox::new(self, folder.path(), &check.given, check.now)?;
        let run = sandbox.run(SourceFile::new(ANSWER_FILE, answer), &check.run);
        let mismatch = find_mismatch(check, &run, &sandbox)?;
        Ok(CheckResult { run, mismatch })
    }

    /// Takes any run of the program, which tells in what format the compiler read it.
    pub(super) fn phrase_violation(&self, run: &RunRecord) -> Option<PhraseViolation> {
        let tokens = run.tokens();
        let missing = self.manifest.uses.iter().find(|phrase| !has_phrase(&tokens, phrase));
        let forbidden = self.manifest.avoids.iter().find(|phrase| has_phrase(&tokens, phrase));
        let missing = missing.cloned().map(PhraseViolation::Missing);
        missing.or(forbidden.cloned().map(PhraseViolation::Forbidden))
    }
}

impl Verdict {
    pub fn passed(&self) -> bool {
        self.failure.is_none()
    }

    /// The error that refused or stopped the program, if one did.
    pub fn error(&self) -> Option<AnswerError<'_>> {
        let Some(Rejection::FailedCheck(failed)) = &self.failure else { return None };
        Some(AnswerError { diagnostic: failed.run.ending.error()?, sources: &failed.run.sources })
    }
}

fn find_mismatch(
    check: &Check,
    run: &RunRecord,
    sandbox: &Sandbox,
) -> Result<Option<Mismatch>, CourseError> {
    let RunEnding::Finished { return_code: actual } = run.ending else {
        return Ok(Some(Mismatch::Unfinished));
    };
    if let Some(diff) = TranscriptDiff::of(&check.run, &run.transcript) {
        return Ok(Some(Mismatch::Output(diff)));
    }
    if let Some(expected) = check.return_code.filter(|&expected| expected != actual) {
        return Ok(Some(Mismatch::ReturnCode { expected, actual }));
    }
    for (name, expected) in &check.expected_files {
        let Some(actual) = sandbox.text_file(name) else {
            return Ok(Some(Mismatch::MissingFile { name: name.clone() }));
        };
        if let Some(diff) = TranscriptDiff::of(expected, &actual) {
            return Ok(Some(Mismatch::File { name: name.clone(), diff }));
        }
    }
    for (program, expected) in &check.follow_ups {
        let run = sandbox.run(sandbox.program(program)?, expected);
        let mut lines = run.transcript.lines.clone();
        // A file that the answer left missing or misshapen may well stop the program that reads it.
        lines.extend(run.why_unfinished().iter().flat_map(|why| Transcript::of_text(why).lines));
        if let Some(diff) = TranscriptDiff::of(expected, &Transcript::new(lines)) {
            return Ok(Some(Mismatch::FollowUp { program: program.clone(), diff }));
        }
    }
    Ok(None)
}
