//! Explains a verdict to the learner: the checks that passed, what went wrong, and with what input.

use std::slice;

use super::mismatch::Mismatch;
use super::{FailedCheck, PhraseViolation, Rejection, Verdict};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Sources;
use crate::course::diff_report::write_diff;
use crate::course::sandbox::{RunEnding, RunRecord};
use crate::course::styled::{Report, ReportTone, StyledText, styled};
use crate::course::transcript::{Transcript, TranscriptLine};
use crate::course::wording::{describe, locate};

/// How much is shown of a given file, or of an unfinished run.
const LINES_QUOTED: usize = 5;
const QUOTE_INDENT: &str = "  ";
/// How many reasons are given why no compiler would take an answer.
const REASONS_SHOWN: usize = 3;

impl Verdict {
    /// The lines of the report, laid out for `width` columns.
    pub fn report(&self, width: usize) -> Vec<Vec<StyledText>> {
        let mut report = Report::new(width);
        self.write(&mut report);
        report.lines
    }

    pub(in crate::course) fn plain_report(&self, width: usize) -> String {
        let mut report = Report::new(width);
        self.write(&mut report);
        report.plain_text()
    }

    /// The report without the checks that were passed.
    pub(in crate::course) fn plain_failure(&self, width: usize) -> String {
        let mut report = Report::new(width);
        self.result.as_ref().err().into_iter().for_each(|it| self.write_rejection(&mut report, it));
        report.plain_text()
    }

    /// The checks that were passed take one line, so that what matters is in view on a small screen.
    fn write(&self, report: &mut Report) {
        let passed = match (self.passed_checks.len(), self.check_count) {
            (0, _) => None,
            (1, 1) => Some("The check passed".to_owned()),
            (2, 2) => Some("Both checks passed".to_owned()),
            (count, total) if count == total => Some(format!("All {total} checks passed")),
            (1, _) => Some("The check before it passed".to_owned()),
            (count, _) => Some(format!("The {count} checks before it passed")),
        };
        let write_passed = |report: &mut Report| {
            if let Some(passed) = &passed {
                report.say(
                    ReportTone::Good,
                    &format!("{passed}: {}.", self.passed_checks.join("; ")),
                );
            }
        };
        match &self.result {
            Ok(review) => {
                write_passed(report);
                review.write(report, &self.sources);
            }
            // To say that every check passed would read like a pass.
            Err(rejection @ Rejection::Phrase(_)) => self.write_rejection(report, rejection),
            Err(rejection) => {
                self.write_rejection(report, rejection);
                write_passed(report);
            }
        }
    }

    fn write_rejection(&self, report: &mut Report, rejection: &Rejection) {
        let mut cite = |opening: &str, reasons: &[Diagnostic]| {
            report.say(ReportTone::Bad, opening);
            for reason in reasons.iter().take(REASONS_SHOWN) {
                report.say(ReportTone::Plain, &format!("At {}", describe(&self.sources, reason)));
            }
            if let Some(more @ 1..) = reasons.len().checked_sub(REASONS_SHOWN) {
                report.say(ReportTone::Faint, &format!("And {more} more."));
            }
        };
        match rejection {
            Rejection::Refused(error) => {
                cite("The program cannot run yet.", slice::from_ref(error));
            }
            Rejection::Invalid(reasons) => {
                cite("superpet can run this, but a real compiler would refuse it.", reasons);
            }
            Rejection::WrongFormat(format, warnings) => {
                let name = format.name();
                cite(
                    &format!(
                        "The answer must be in {name} format, within its margins. \
                     `format {name}` lays it out so."
                    ),
                    warnings,
                );
            }
            Rejection::FailedCheck(failed) => {
                let label =
                    format!("Check {} of {}", self.passed_checks.len() + 1, self.check_count);
                write_failed_check(report, failed, &label);
            }
            Rejection::Phrase(violation) => cite(&explain(violation, &self.sources), &[]),
            Rejection::CannotMark(error) => {
                cite(&format!("The lesson cannot check your answer: {error}"), &[]);
            }
        }
    }
}

fn explain(violation: &PhraseViolation, sources: &Sources) -> String {
    let choices = |phrase: &str| format!("`{}`", phrase.replace('|', "` or `"));
    let demand = match violation {
        PhraseViolation::Missing(phrase) => {
            format!("is practice in {}, which the program does not use yet.", choices(phrase))
        }
        PhraseViolation::Idle(phrase, span) => format!(
            "is practice in {}. The one at {} is idle: the results would be the same without it. \
             Let it do the work.",
            choices(phrase),
            locate(sources, *span)
        ),
        PhraseViolation::TooFew { phrase, found, needed } => {
            format!(
                "needs {} in {needed} places, and the program has it in {found}.",
                choices(phrase)
            )
        }
        PhraseViolation::Forbidden(phrase) => format!("is to be done without {}.", choices(phrase)),
    };
    format!("The results are right, but this exercise {demand}")
}

fn write_failed_check(report: &mut Report, failed: &FailedCheck, label: &str) {
    let FailedCheck { check, run, mismatch, has_setup } = failed;
    // A program that does not compile fails whatever the check, so the check is left out.
    if matches!(run.ending, RunEnding::Refused(_)) {
        return write_mismatch(report, run, mismatch);
    }
    report.say(ReportTone::Bad, &format!("{label} failed: {}", check.name));
    write_mismatch(report, run, mismatch);
    if let Some(remark) = run.remarks.first() {
        report.say(ReportTone::Plain, &format!("A clue, at {}", describe(&run.sources, remark)));
    }
    let in_forms = check.screens.iter().flat_map(|screen| &screen.types).map(String::as_str);
    let quoted =
        |line: &str| if line.is_empty() { "(nothing)".into() } else { format!("`{line}`") };
    let typed: Vec<String> = check.run.typed().chain(in_forms).map(quoted).collect();
    if !typed.is_empty() {
        report.say(ReportTone::Faint, &format!("This check types: {}", typed.join(" ")));
    }
    for (name, bytes) in &check.given {
        let opening = match *has_setup && !check.expected_files.contains_key(name) {
            true => format!("This check's data is made from `{name}`, which"),
            false => format!("When this check begins, the file `{name}`"),
        };
        write_given_file(report, &opening, &Transcript::of_bytes(bytes).lines);
    }
}

pub(in crate::course) fn write_mismatch(report: &mut Report, run: &RunRecord, mismatch: &Mismatch) {
    let mut say = |text: String| report.say(ReportTone::Plain, &text);
    match mismatch {
        Mismatch::Unfinished => {
            say(run.why_unfinished().unwrap_or_default());
            let lines = &run.transcript.lines;
            if !lines.is_empty() {
                report.say(ReportTone::Faint, "The last that it showed:");
                quote(report, &lines[lines.len().saturating_sub(LINES_QUOTED)..]);
            }
        }
        Mismatch::RecordLength { file, expected } => say(format!(
            "The record of `{}` should be {expected} characters long, not {}. Add up its pictures.",
            file.name, file.record_length
        )),
        Mismatch::Output(diff) => write_diff(report, "What the program shows", diff),
        Mismatch::Screen { form: None, diff } => write_diff(report, "The screen at the end", diff),
        Mismatch::Screen { form: Some(index), diff } => {
            write_diff(report, &format!("At ACCEPT number {}, the screen", index + 1), diff);
            report.say(ReportTone::Faint, "A run of `_` is an input field.");
        }
        Mismatch::MissingForm(0) => say("It ended without accepting a form.".into()),
        Mismatch::MissingForm(_) => say("It ended, where it should accept a form again.".into()),
        Mismatch::ReturnCode { expected, actual } => {
            say(format!("`return-code` should be {expected}, not {actual}."));
        }
        Mismatch::MissingFile { name } => {
            say(format!(
                "The program did not leave a text file `{name}`. Is that the name in `assign`?"
            ));
        }
        Mismatch::File { name, diff } => write_diff(report, &format!("The file `{name}`"), diff),
        Mismatch::FollowUp { program, diff } => {
            write_diff(
                report,
                &format!("What the lesson's program `{program}` then finds on the disk"),
                diff,
            );
        }
        Mismatch::FollowUpFailed { program, why } => say(format!(
            "The lesson's program `{program}` could not then read your file: {why} \
             Compare your `select` and your record with the task."
        )),
        Mismatch::LeftOpen(file) => say(format!(
            "The results are right, but `{}`, opened at {}, is not closed. Close every file \
             before the program ends: elsewhere its last records could be lost.",
            file.name,
            locate(&run.sources, file.opened_at)
        )),
    }
}

fn write_given_file(report: &mut Report, opening: &str, lines: &[TranscriptLine]) {
    let holds = if lines.is_empty() { "is empty." } else { "holds:" };
    report.say(ReportTone::Faint, &format!("{opening} {holds}"));
    // One line more is shown in full, since saying that it is left out would take a line too.
    let shown = if lines.len() > LINES_QUOTED + 1 { LINES_QUOTED } else { lines.len() };
    quote(report, &lines[..shown]);
    if shown < lines.len() {
        let text = format!("{QUOTE_INDENT}and {} more lines", lines.len() - shown);
        report.push_line([styled(ReportTone::Faint, text)]);
    }
}

/// Lines that are too long are cut, not wrapped.
fn quote(report: &mut Report, lines: &[TranscriptLine]) {
    for line in lines {
        let text: String = line.text().chars().take(report.width - QUOTE_INDENT.len()).collect();
        let tone = if line.typed.is_some() { ReportTone::Typed } else { ReportTone::Plain };
        report.push_line([styled(tone, format!("{QUOTE_INDENT}{text}"))]);
    }
}
