//! `course check`: proves that the lessons say what is true and that their exercises can be done.
//!
//! For each lesson, every step and hint must fit the pane and every highlight find its lines; the
//! example and the solution must give no message that `allow` does not list; every transcript and
//! file in the text must be what a run gives, and so must every experiment; and the solution and the
//! right answers must pass, while the starter and the wrong answers fail.
//! Whether the prose is true is beyond it.

use super::claims::{REPORT_WIDTH, false_claim, in_full};
use super::fit::{overflow, step_overflow};
use crate::cobol::check::Options;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::lint::portability::Remark;
use crate::cobol::span::{FileId, SourceFile, Sources};
use crate::course::answer::Answer;
use crate::course::catalog::Course;
use crate::course::check::DiskFiles;
use crate::course::error::CourseError;
use crate::course::lesson::{DISK_FOLDER, Lesson, LessonEntry};
use crate::course::lesson::{EXAMPLE_FILE, MANIFEST_FILE, SOLUTION_FILE, STARTER_FILE, STEPS_FILE};
use crate::course::manifest::MarkingRules;
use crate::course::marking::mismatch::CheckResult;
use crate::course::marking::report::write_mismatch;
use crate::course::marking::{PhraseViolation, Rejection};
use crate::course::sandbox::{MAX_SLICES, RunRecord, Sandbox};
use crate::course::steps::{Claim, ClaimSubject, LessonStep};
use crate::course::styled::Report;
use crate::course::transcript::Transcript;

/// Reports the errors of each of `entries` as it is done, and gives their count.
/// Folders that cannot be listed as lessons are reported with the first.
pub fn check_course(
    course: &Course,
    entries: &[&LessonEntry],
    report: &mut dyn FnMut(&LessonEntry, &[CourseError]),
) -> usize {
    let mut count = 0;
    let mut errors = course.listing_errors.clone();
    for entry in entries {
        let result = course
            .lesson(entry.number)
            .and_then(|lesson| Validator { lesson: &lesson, errors: &mut errors }.check_lesson());
        errors.extend(result.err());
        report(entry, &errors);
        count += errors.len();
        errors.clear();
    }
    count
}

/// Most errors are gathered in `errors`. A method returns one only if it ends the lesson's check.
struct Validator<'a> {
    lesson: &'a Lesson,
    errors: &'a mut Vec<CourseError>,
}

impl Validator<'_> {
    fn check_lesson(&mut self) -> Result<(), CourseError> {
        let lesson = self.lesson;
        self.check_steps(&lesson.walk, EXAMPLE_FILE, &lesson.example);
        self.check_steps(&lesson.task, STARTER_FILE, &lesson.starter);
        for hint in &lesson.manifest.hints {
            if let Some(why) = overflow(&hint.markdown) {
                self.add_error(MANIFEST_FILE, hint.line, why);
            }
        }
        self.check_claims(&lesson.walk, SourceFile::new(EXAMPLE_FILE, &lesson.example))?;
        self.check_claims(&lesson.task, SourceFile::new(SOLUTION_FILE, &lesson.solution))?;
        for experiment in &lesson.manifest.experiments {
            for why in lesson.try_experiment(experiment)? {
                self.add_error(MANIFEST_FILE, experiment.line, why);
            }
        }
        self.check_solution()?;
        self.errors.extend(lesson.check_samples()?);
        if lesson.submit(&lesson.answer(&lesson.starter)).passed() {
            return Err(lesson.folder.error_in(STARTER_FILE, "it passes as it is"));
        }
        Ok(())
    }

    fn check_steps(&mut self, steps: &[LessonStep], program_name: &str, program: &str) {
        for step in steps {
            if let Some(why) = step_overflow(step) {
                self.add_error(STEPS_FILE, step.line, why);
            }
            for highlight in &step.highlights {
                if highlight.lines_in(program).is_empty() {
                    let why = format!("the light finds no line of {program_name}");
                    self.add_error(STEPS_FILE, highlight.line, why);
                }
            }
        }
    }

    /// Each claimed run gets a fresh disk, on which the claims about files that follow it are
    /// tried.
    fn check_claims(
        &mut self,
        steps: &[LessonStep],
        program: SourceFile,
    ) -> Result<(), CourseError> {
        let lesson = self.lesson;
        let no_files = DiskFiles::new();
        let mut folder = lesson.scratch_folder()?;
        let mut sandbox = Sandbox::new(lesson, folder.path(), &no_files, lesson.manifest.now)?;
        let checked = sandbox.check(&Answer::of_file(program.clone(), Options::default()));
        self.check_diagnostics(&program.name, &checked.diagnostics, &checked.sources);
        if lesson.manifest.rules == MarkingRules::Strict {
            let invalid = checked.portability().into_iter().filter(Remark::is_invalid);
            let invalid = Vec::from_iter(invalid.map(|remark| remark.diagnostic));
            self.check_diagnostics(&program.name, &invalid, &checked.sources);
        }
        if checked.is_refused() {
            return Ok(());
        }
        for claim in steps.iter().flat_map(|step| &step.claims) {
            let program = match &claim.subject {
                ClaimSubject::Run => program.clone(),
                ClaimSubject::RunOf(name) => sandbox.program(name)?,
                ClaimSubject::File(name) => {
                    self.check_claimed_file(claim, name, &sandbox);
                    continue;
                }
            };
            folder = lesson.scratch_folder()?;
            sandbox = Sandbox::new(lesson, folder.path(), &no_files, lesson.manifest.now)?;
            let name = program.name.clone();
            self.check_claimed_run(claim, &name, &sandbox.run(program, &claim.expected));
        }
        Ok(())
    }

    fn check_claimed_file(&mut self, claim: &Claim, name: &str, sandbox: &Sandbox) {
        match sandbox.text_file(name) {
            Some(actual) => self.compare(claim, "the file", &actual),
            None => self.add_error(STEPS_FILE, claim.line, format!("no text file is `{name}`")),
        }
    }

    fn check_claimed_run(&mut self, claim: &Claim, program_name: &str, run: &RunRecord) {
        self.check_diagnostics(program_name, &run.remarks, &run.sources);
        let fails_on_purpose = run.ending.error().is_some_and(|error| self.is_allowed(error));
        match run.why_unfinished() {
            Some(why) if !fails_on_purpose => self.add_error(STEPS_FILE, claim.line, why),
            _ => self.compare(claim, "the run", &run.transcript),
        }
    }

    fn compare(&mut self, claim: &Claim, subject: &str, actual: &Transcript) {
        if let Some(why) = false_claim(subject, &claim.expected, actual) {
            self.add_error(STEPS_FILE, claim.line, why);
        }
    }

    /// Unlike a learner's answer, the solution is taken through every check even after a failure.
    fn check_solution(&mut self) -> Result<(), CourseError> {
        let lesson = self.lesson;
        let solution = lesson.answer(&lesson.solution);
        let mut passes_checks = true;
        for check in &lesson.manifest.checks {
            let CheckResult { run, mismatch } = lesson.run_check(check, &solution, MAX_SLICES)?;
            self.check_diagnostics(SOLUTION_FILE, &run.remarks, &run.sources);
            if let Some(mismatch) = mismatch {
                let mut report = Report::new(REPORT_WIDTH);
                write_mismatch(&mut report, &run, &mismatch);
                let shown = [&run.transcript]
                    .into_iter()
                    .chain(&run.screens.forms)
                    .chain([&run.screens.last]);
                let details = report.plain_text() + &String::from_iter(shown.map(in_full));
                passes_checks = false;
                let why = format!("the solution fails this check\n{details}");
                self.add_error(MANIFEST_FILE, check.line, why);
            }
        }
        let verdict = lesson.submit(&solution);
        let why = match &verdict.result {
            Err(Rejection::Phrase(PhraseViolation::Missing(phrase))) => {
                format!("it lacks `{phrase}`, which `uses` lists")
            }
            Err(Rejection::Phrase(PhraseViolation::Forbidden(phrase))) => {
                format!("it has `{phrase}`, which `avoids` lists")
            }
            Err(_) if passes_checks => {
                format!("it does not pass\n{}", verdict.plain_failure(REPORT_WIDTH))
            }
            _ => return Ok(()),
        };
        self.errors.push(lesson.folder.error_in(SOLUTION_FILE, why));
        Ok(())
    }

    /// `program_name` is the lesson's name for the main file of `sources`.
    fn check_diagnostics(
        &mut self,
        program_name: &str,
        diagnostics: &[Diagnostic],
        sources: &Sources,
    ) {
        let is_beside_lesson = [EXAMPLE_FILE, SOLUTION_FILE].contains(&program_name);
        for diagnostic in diagnostics {
            if self.is_allowed(diagnostic) {
                continue;
            }
            let file = match diagnostic.span.file {
                FileId::MAIN if is_beside_lesson => program_name.into(),
                file => format!("{DISK_FOLDER}/{}", sources.file(file).name),
            };
            let why = format!("{} [{}]", diagnostic.message, diagnostic.code.0);
            self.add_error(&file, sources.line_number(diagnostic.span), why);
        }
    }

    fn is_allowed(&self, diagnostic: &Diagnostic) -> bool {
        self.lesson.manifest.allow.iter().any(|code| code == diagnostic.code.0)
    }

    /// A program is compiled for each of its runs, so the same error may come several times.
    fn add_error(&mut self, file: &str, line: usize, why: String) {
        let error = CourseError::at(self.lesson.folder.display_name(file), line, why);
        if !self.errors.contains(&error) {
            self.errors.push(error);
        }
    }
}
