//! Explains a verdict to the learner: the checks that passed, what went wrong, and with what input.

use super::diff_report::write_diff;
use super::marking::{FailedCheck, Mismatch, PhraseViolation, Rejection, Verdict};
use super::sandbox::{RunEnding, RunRecord};
use super::styled::{Report, ReportTone, StyledText, styled};
use super::transcript::{Transcript, TranscriptLine};

/// How much is shown of a given file, or of an unfinished run.
const LINES_QUOTED: usize = 5;
const QUOTE_INDENT: &str = "  ";

impl Verdict {
    /// The lines of the report, laid out for `width` columns.
    pub fn report(&self, width: usize) -> Vec<Vec<StyledText>> {
        let mut report = Report::new(width);
        let label = |index: usize| format!("Check {} of {}", index + 1, self.check_count);
        for (index, name) in self.passed_checks.iter().enumerate() {
            report.say(ReportTone::Good, &format!("{} passed: {name}", label(index)));
        }
        match &self.failure {
            Some(Rejection::FailedCheck(failed)) => {
                write_failed_check(&mut report, failed, &label(self.passed_checks.len()));
            }
            Some(Rejection::Phrase(violation)) => report.say(ReportTone::Bad, &explain(violation)),
            Some(Rejection::CannotMark(error)) => {
                let text = format!("The lesson cannot check your answer: {error}");
                report.say(ReportTone::Bad, &text);
            }
            None => {}
        }
        report.lines
    }
}

fn explain(violation: &PhraseViolation) -> String {
    let choices = |phrase: &str| format!("`{}`", phrase.replace('|', "` or `"));
    match violation {
        PhraseViolation::Missing(phrase) => format!(
            "The results are right, but this exercise is practice in {}, which the program does \
             not use yet.",
            choices(phrase)
        ),
        PhraseViolation::Forbidden(phrase) => format!(
            "The results are right, but this exercise is to be done without {}.",
            choices(phrase)
        ),
    }
}

fn write_failed_check(report: &mut Report, failed: &FailedCheck, label: &str) {
    let FailedCheck { check, run, mismatch } = failed;
    // A program that does not compile fails whatever the check, so the check is left out.
    if matches!(run.ending, RunEnding::Refused(_)) {
        return write_mismatch(report, run, mismatch);
    }
    report.say(ReportTone::Bad, &format!("{label} failed: {}", check.name));
    write_mismatch(report, run, mismatch);
    if let Some(remark) = run.remarks.first() {
        report.say(ReportTone::Plain, &format!("A clue, at {}", run.describe(remark)));
    }
    let typed: Vec<_> = check.run.typed().map(|line| format!("`{line}`")).collect();
    if !typed.is_empty() {
        report.say(ReportTone::Faint, &format!("This check types: {}", typed.join(" ")));
    }
    for (name, bytes) in &check.given {
        write_given_file(report, name, &Transcript::of_bytes(bytes).lines);
    }
}

pub(super) fn write_mismatch(report: &mut Report, run: &RunRecord, mismatch: &Mismatch) {
    match mismatch {
        Mismatch::Unfinished => {
            report.say(ReportTone::Plain, &run.why_unfinished().unwrap_or_default());
            let lines = &run.transcript.lines;
            if !lines.is_empty() {
                report.say(ReportTone::Faint, "The last that it showed:");
                quote(report, &lines[lines.len().saturating_sub(LINES_QUOTED)..]);
            }
        }
        Mismatch::Output(diff) => write_diff(report, "What the program shows", diff),
        Mismatch::ReturnCode { expected, actual } => {
            let text = format!("`return-code` should be {expected}, not {actual}.");
            report.say(ReportTone::Plain, &text);
        }
        Mismatch::MissingFile { name } => {
            let text = format!("The program did not leave a text file `{name}`.");
            report.say(ReportTone::Plain, &text);
        }
        Mismatch::File { name, diff } => write_diff(report, &format!("The file `{name}`"), diff),
        Mismatch::FollowUp { program, diff } => {
            write_diff(report, &format!("What `{program}` then finds on the disk"), diff);
        }
    }
}

fn write_given_file(report: &mut Report, name: &str, lines: &[TranscriptLine]) {
    let holds = if lines.is_empty() { "is empty." } else { "holds:" };
    report.say(ReportTone::Faint, &format!("In this check the file `{name}` {holds}"));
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
