//! Marking a learner's answer to an exercise.
//!
//! An answer is judged in three stages, and marking stops at the first failure, so that the learner
//! has one thing to mend.
//!
//! 1. Its form: it must compile here, and under strict rules on some real compiler too.
//! 2. Its results: each check runs it on a fresh disk.
//! 3. Its means: it must have the phrases of `uses` and none of `avoids`. Under strict rules the
//!    results must depend on them.

pub mod compiled;
pub mod edit;
pub mod mismatch;
mod phrases;
mod probe;
pub mod report;
mod review;
mod technique;

use crate::cobol::check::Checked;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::lint::portability::{Remark, WRONG_AREA};
use crate::cobol::source::{Format, directive_format};
use crate::cobol::span::{Sources, Span};
use crate::course::answer::Answer;
use crate::course::check::Check;
use crate::course::check::DiskFiles;
use crate::course::error::CourseError;
use crate::course::lesson::Lesson;
use crate::course::manifest::MarkingRules;
use crate::course::sandbox::{MAX_SLICES, RunRecord, Sandbox};
use compiled::CompiledAnswer;
use edit::{Edit, edited};
use mismatch::{CheckResult, Mismatch};
use phrases::occurrences;
use review::Review;
use technique::{PhraseUse, phrase_use};

#[derive(Debug)]
pub struct Verdict {
    /// The names of the checks that were passed.
    passed_checks: Vec<String>,
    check_count: usize,
    /// What the spans of the result refer to, except those of a run, which has its own.
    sources: Sources,
    pub(in crate::course) result: Result<Review, Rejection>,
}

/// Why an answer does not pass.
#[derive(Debug)]
pub(in crate::course) enum Rejection {
    /// It does not compile here.
    Refused(Box<Diagnostic>),
    /// It would compile nowhere else, for each of these reasons.
    Invalid(Vec<Diagnostic>),
    /// It is not in the format that the lesson demands. Warnings may say where it strays.
    WrongFormat(Format, Vec<Diagnostic>),
    FailedCheck(Box<FailedCheck>),
    Phrase(PhraseViolation),
    /// The fault is the lesson's or the host's, and not the learner's.
    CannotMark(CourseError),
}

#[derive(Debug)]
pub(in crate::course) struct FailedCheck {
    pub check: Check,
    pub run: RunRecord,
    pub mismatch: Mismatch,
    /// Whether programs of the lesson make the disk ready, from files that the task does not name.
    pub has_setup: bool,
}

#[derive(Debug)]
pub(in crate::course) enum PhraseViolation {
    /// The program lacks this phrase of `uses`.
    Missing(String),
    /// It has the phrase only where that makes no difference, as it does here.
    Idle(String, Span),
    TooFew {
        phrase: String,
        found: usize,
        needed: usize,
    },
    /// The program has this phrase of `avoids`.
    Forbidden(String),
}

/// The place in a submitted program that a verdict is about.
pub struct AnswerPlace<'a> {
    pub span: Span,
    pub sources: &'a Sources,
}

/// The marking of one answer, while it goes on.
struct Marker<'a> {
    lesson: &'a Lesson,
    answer: &'a Answer,
    compiled: &'a CompiledAnswer,
    max_slices: usize,
    /// Those of the checks passed so far.
    runs: Vec<RunRecord>,
}

impl From<CourseError> for Rejection {
    fn from(error: CourseError) -> Self {
        Self::CannotMark(error)
    }
}

impl Lesson {
    pub fn submit(&self, answer: &Answer) -> Verdict {
        self.mark(answer, MAX_SLICES)
    }

    /// Whether `submit` would refuse this program for its form alone, though it runs here.
    pub fn finds_invalid(&self, program: &Checked) -> bool {
        self.manifest.rules == MarkingRules::Strict
            && program.portability().iter().any(Remark::is_invalid)
    }

    /// Each run may do `max_slices` of work.
    pub(in crate::course) fn mark(&self, answer: &Answer, max_slices: usize) -> Verdict {
        let checks = &self.manifest.checks;
        let mut verdict = Verdict {
            passed_checks: Vec::new(),
            check_count: checks.len(),
            sources: Sources::default(),
            result: Ok(Review::default()),
        };
        match self.compile(answer) {
            Ok(compiled) => {
                let mut marker =
                    Marker { lesson: self, answer, compiled: &compiled, max_slices, runs: vec![] };
                verdict.result = marker.judge();
                let passed = checks.iter().take(marker.runs.len());
                verdict.passed_checks = passed.map(|check| check.name.clone()).collect();
                verdict.sources = compiled.checked.sources;
            }
            Err(error) => verdict.result = Err(error.into()),
        }
        verdict
    }

    pub(in crate::course) fn compile(
        &self,
        answer: &Answer,
    ) -> Result<CompiledAnswer, CourseError> {
        let folder = self.scratch_folder()?;
        let sandbox = Sandbox::new(self, folder.path(), &DiskFiles::new(), self.manifest.now)?;
        let mut checked = sandbox.check(answer);
        // Adds the error of a file that holds no program to run.
        checked.runnable_program();
        Ok(CompiledAnswer::new(checked, self))
    }
}

impl Marker<'_> {
    fn judge(&mut self) -> Result<Review, Rejection> {
        let mut remarks = self.compiled.checked.portability();
        remarks.retain(|remark| self.compiled.is_own(remark.diagnostic.span));
        self.judge_form(&remarks)?;
        for check in &self.lesson.manifest.checks {
            let run = self.pass(check.clone())?;
            if let Some(probe) = &check.probe {
                for value in probe::values(self.compiled, probe) {
                    self.pass(check.replacing(probe, &value))?;
                }
            }
            self.runs.push(run);
        }
        self.judge_means().map_err(Rejection::Phrase)?;
        Ok(Review::new(self.lesson, &self.runs, remarks)?)
    }

    fn judge_form(&self, remarks: &[Remark]) -> Result<(), Rejection> {
        let checked = &self.compiled.checked;
        let error = checked.diagnostics.iter().find(|it| it.is_error());
        if self.is_strict()
            && let Some(error) = error
        {
            return Err(Rejection::Refused(Box::new(error.clone())));
        }
        if let Some(format) = self.lesson.manifest.format {
            let mut directives = self.answer.program.text.lines().filter_map(directive_format);
            let misplaced =
                remarks.iter().map(|it| &it.diagnostic).filter(|it| it.code == WRONG_AREA);
            let strays = Vec::from_iter(checked.margin_warnings().chain(misplaced).cloned());
            if checked.format != format || directives.any(|it| it != format) || !strays.is_empty() {
                return Err(Rejection::WrongFormat(format, strays));
            }
        }
        let invalid = remarks.iter().filter(|remark| remark.is_invalid() && self.is_strict());
        match Vec::from_iter(invalid.map(|remark| remark.diagnostic.clone())) {
            reasons if reasons.is_empty() => Ok(()),
            reasons => Err(Rejection::Invalid(reasons)),
        }
    }

    fn pass(&self, check: Check) -> Result<RunRecord, Rejection> {
        let CheckResult { run, mismatch } =
            self.lesson.run_check(&check, self.answer, self.max_slices)?;
        match mismatch {
            Some(mismatch) => {
                let has_setup = !self.lesson.manifest.setup.is_empty();
                Err(Rejection::FailedCheck(Box::new(FailedCheck {
                    check,
                    run,
                    mismatch,
                    has_setup,
                })))
            }
            None => Ok(run),
        }
    }

    fn judge_means(&self) -> Result<(), PhraseViolation> {
        let manifest = &self.lesson.manifest;
        for (index, phrase) in manifest.uses.iter().enumerate() {
            if manifest.uses[..index].contains(phrase) {
                continue;
            } else if !self.has(phrase) {
                return Err(PhraseViolation::Missing(phrase.clone()));
            } else if self.is_strict() {
                self.judge_use(phrase, manifest.uses.iter().filter(|it| *it == phrase).count())?;
            }
        }
        let forbidden = manifest.avoids.iter().find(|phrase| self.has(phrase));
        forbidden.map_or(Ok(()), |phrase| Err(PhraseViolation::Forbidden(phrase.clone())))
    }

    fn judge_use(&self, phrase: &str, needed: usize) -> Result<(), PhraseViolation> {
        let usage = phrase_use(self.compiled, phrase, needed, &|edits| self.passes_with(edits));
        let phrase = phrase.to_owned();
        match usage {
            PhraseUse { real, .. } if real >= needed => Ok(()),
            PhraseUse { first_idle: Some(span), .. } => Err(PhraseViolation::Idle(phrase, span)),
            PhraseUse { real: found, .. } => Err(PhraseViolation::TooFew { phrase, found, needed }),
        }
    }

    /// Lenient rules look only at the main file.
    fn has(&self, phrase: &str) -> bool {
        let files = self.compiled.files.iter().take(if self.is_strict() { usize::MAX } else { 1 });
        files.into_iter().any(|file| !occurrences(&file.tokens, phrase).is_empty())
    }

    fn passes_with(&self, edits: &[Edit]) -> bool {
        let variant = edited(self.answer, &self.compiled.checked.sources, edits);
        let max_slices = slices_for_variants(&self.runs);
        let passes = |check: &Check| {
            let result = self.lesson.run_check(check, &variant, max_slices);
            result.is_ok_and(|result| result.mismatch.is_none())
        };
        self.lesson.manifest.checks.iter().all(passes)
    }

    fn is_strict(&self) -> bool {
        self.lesson.manifest.rules == MarkingRules::Strict
    }
}

/// Many variants of a program loop for ever, so they get little more work than its own runs took.
pub(in crate::course) fn slices_for_variants(runs: &[RunRecord]) -> usize {
    MAX_SLICES.min(2 * runs.iter().map(|run| run.slices + 1).max().unwrap_or(1))
}

impl Verdict {
    pub fn passed(&self) -> bool {
        self.result.is_ok()
    }

    /// Where the answer must be mended, if one place is at fault.
    pub fn place(&self) -> Option<AnswerPlace<'_>> {
        let span = match self.result.as_ref().err()? {
            Rejection::Refused(error) => error.span,
            Rejection::Invalid(reasons) | Rejection::WrongFormat(_, reasons) => {
                reasons.first()?.span
            }
            Rejection::Phrase(PhraseViolation::Idle(_, span)) => *span,
            Rejection::FailedCheck(failed) => {
                let span = match &failed.mismatch {
                    Mismatch::LeftOpen(file) => file.opened_at,
                    _ => failed.run.ending.error()?.span,
                };
                return Some(AnswerPlace { span, sources: &failed.run.sources });
            }
            Rejection::Phrase(_) | Rejection::CannotMark(_) => {
                return None;
            }
        };
        Some(AnswerPlace { span, sources: &self.sources })
    }
}
