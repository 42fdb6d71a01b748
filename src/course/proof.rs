//! `course check`: proof that the lessons say what is true and that their exercises can be done.

use super::catalog::{Course, LessonEntry};
use super::compare::Comparison;
use super::fault::CourseError;
use super::fit::overflow;
use super::lesson::{EXAMPLE, Lesson, MANIFEST, SOLUTION, STARTER, WALK};
use super::report::Page;
use super::steps::{Claim, LessonStep, Subject};
use super::submit::{FailedCheck, Failure};
use super::transcript::Transcript;
use super::trial::{Bench, Trial};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{FileId, SourceFile, Sources};

const WIDTH: usize = 100;
/// How much of a wrong transcript is given back, ready to paste into the lesson.
const LINES_GIVEN_BACK: usize = 60;

/// Reports the faults of each lesson as it is done, and gives their count.
/// Folders that cannot be listed as lessons are reported with the first.
pub fn check_course(
    course: &Course,
    report: &mut dyn FnMut(&LessonEntry, &[CourseError]),
) -> usize {
    let mut count = 0;
    let mut faults = course.strays.clone();
    for entry in course.entries() {
        let proved = course
            .lesson(entry.number)
            .and_then(|lesson| Proof { lesson: &lesson, faults: &mut faults }.run());
        faults.extend(proved.err());
        report(entry, &faults);
        count += faults.drain(..).count();
    }
    count
}

struct Proof<'a> {
    lesson: &'a Lesson,
    faults: &'a mut Vec<CourseError>,
}

impl Proof<'_> {
    /// An error is a fault that ends the proof early.
    fn run(&mut self) -> Result<(), CourseError> {
        let lesson = self.lesson;
        self.steps(&lesson.walk, EXAMPLE, &lesson.example);
        self.steps(&lesson.task, STARTER, &lesson.starter);
        for hint in &lesson.manifest.hints {
            if let Some(why) = overflow(&hint.markdown) {
                self.blame(MANIFEST, hint.line, why);
            }
        }
        self.claims(&lesson.walk, SourceFile::new(EXAMPLE, &lesson.example))?;
        self.claims(&lesson.task, SourceFile::new(SOLUTION, &lesson.solution))?;
        self.solution()?;
        if lesson.submit(&lesson.starter).passed() {
            return Err(CourseError::new(lesson.folder.name_of(STARTER), "it passes as it is"));
        }
        Ok(())
    }

    fn steps(&mut self, steps: &[LessonStep], name: &str, program: &str) {
        for step in steps {
            if let Some(why) = overflow(&step.markdown) {
                self.blame(WALK, step.line, why);
            }
            for light in step.lights.iter().filter(|light| light.find(program).is_empty()) {
                self.blame(WALK, light.line, format!("the light finds no line of {name}"));
            }
        }
    }

    fn claims(&mut self, steps: &[LessonStep], program: SourceFile) -> Result<(), CourseError> {
        let lesson = self.lesson;
        let mut folder = lesson.scratch_folder()?;
        let mut bench = Bench::new(lesson, folder.path(), &[], lesson.manifest.now)?;
        let checked = bench.check(program.clone());
        self.messages(&program.name, &checked.diagnostics, &checked.sources);
        if checked.is_refused() {
            return Ok(());
        }
        for claim in steps.iter().flat_map(|step| &step.claims) {
            let program = match &claim.subject {
                Subject::Run => program.clone(),
                Subject::RunOf(name) => bench.program(name)?,
                Subject::File(name) => {
                    match bench.text_file(name) {
                        Some(actual) => self.compare(claim, "the file", &actual),
                        None => self.blame(WALK, claim.line, format!("no text file is `{name}`")),
                    }
                    continue;
                }
            };
            folder = lesson.scratch_folder()?;
            bench = Bench::new(lesson, folder.path(), &[], lesson.manifest.now)?;
            let name = program.name.clone();
            self.claimed_run(claim, &name, &bench.run(program, &claim.shown));
        }
        Ok(())
    }

    fn claimed_run(&mut self, claim: &Claim, name: &str, trial: &Trial) {
        self.messages(name, &trial.remarks, &trial.sources);
        match trial.trouble() {
            Some(why) if !trial.ending.error().is_some_and(|error| self.allows(error)) => {
                self.blame(WALK, claim.line, why);
            }
            _ => self.compare(claim, "the run", &trial.transcript),
        }
    }

    fn compare(&mut self, claim: &Claim, subject: &str, actual: &Transcript) {
        if let Some(comparison) = Comparison::of(&claim.shown.with_gaps_filled(actual), actual) {
            let mut page = Page::new(WIDTH);
            page.comparison(subject, &comparison);
            self.blame(WALK, claim.line, page.text() + &give_back(actual));
        }
    }

    fn solution(&mut self) -> Result<(), CourseError> {
        let lesson = self.lesson;
        for check in &lesson.manifest.checks {
            let (trial, miss) = lesson.try_check(check, &lesson.solution)?;
            self.messages(SOLUTION, &trial.remarks, &trial.sources);
            if let Some(miss) = miss {
                let mut page = Page::new(WIDTH);
                let shown = give_back(&trial.transcript);
                let failed = FailedCheck { check: check.clone(), trial, miss };
                page.failure(&Failure::Check(Box::new(failed)));
                let why = format!("the solution fails this check\n{}{shown}", page.text());
                self.blame(MANIFEST, check.line, why);
            }
        }
        let why = match lesson.wrong_words(&lesson.solution) {
            Some(Failure::Lacks(phrase)) => format!("it lacks `{phrase}`, which `uses` lists"),
            Some(Failure::Has(phrase)) => format!("it has `{phrase}`, which `avoids` lists"),
            _ => return Ok(()),
        };
        self.faults.push(CourseError::new(lesson.folder.name_of(SOLUTION), why));
        Ok(())
    }

    /// `main` is the lesson's name for the file that was run.
    fn messages(&mut self, main: &str, messages: &[Diagnostic], sources: &Sources) {
        for message in messages {
            if self.allows(message) {
                continue;
            }
            let file = match message.span.file {
                FileId::MAIN if [EXAMPLE, SOLUTION].contains(&main) => main.into(),
                file => format!("disk/{}", sources.file(file).name),
            };
            let why = format!("{} [{}]", message.message, message.code.0);
            self.blame(&file, sources.line_number(message.span), why);
        }
    }

    fn allows(&self, message: &Diagnostic) -> bool {
        self.lesson.manifest.allow.iter().any(|code| code == message.code.0)
    }

    fn blame(&mut self, file: &str, line: usize, why: String) {
        let fault = CourseError::at(self.lesson.folder.name_of(file), line, why);
        if !self.faults.contains(&fault) {
            self.faults.push(fault);
        }
    }
}

fn give_back(actual: &Transcript) -> String {
    match actual.lines.len() {
        1..=LINES_GIVEN_BACK => format!("\nIn full, it shows:\n{}", actual.to_string().trim_end()),
        _ => String::new(),
    }
}
