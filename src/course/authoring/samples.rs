//! The sample answers of a lesson, in `right/` and `wrong/`, which prove that it marks fairly.

use super::claims::REPORT_WIDTH;
use crate::cobol::span::SourceFile;
use crate::course::answer::{ANSWER_FILE, Answer};
use crate::course::error::CourseError;
use crate::course::folder::{CourseFolder, EntryKind};
use crate::course::lesson::Lesson;
use crate::course::marking::Verdict;

pub const RIGHT_FOLDER: &str = "right";
pub const WRONG_FOLDER: &str = "wrong";
/// In a comment of a wrong answer, it brings in words that the marker's report must have.
const REASON_LABEL: &str = "refused:";

impl Lesson {
    /// An error for each sample that is misjudged.
    pub(super) fn check_samples(&self) -> Result<Vec<CourseError>, CourseError> {
        let mut errors = self.check_folder(RIGHT_FOLDER, |_, verdict| match verdict.passed() {
            true => None,
            false => Some("it does not pass".to_owned()),
        })?;
        errors.extend(self.check_folder(WRONG_FOLDER, misjudgement_of_wrong)?);
        Ok(errors)
    }

    fn check_folder(
        &self,
        folder: &str,
        misjudgement: fn(&Answer, &Verdict) -> Option<String>,
    ) -> Result<Vec<CourseError>, CourseError> {
        let folder = self.folder.subfolder(folder);
        let mut errors = Vec::new();
        for (name, kind) in folder.list()? {
            let answer = match kind {
                EntryKind::File => self.answer(&folder.read_text(&name)?.text),
                EntryKind::Folder => self.read_answer_folder(&folder.subfolder(&name))?,
            };
            let verdict = self.submit(&answer);
            if let Some(why) = misjudgement(&answer, &verdict) {
                let report = verdict.plain_report(REPORT_WIDTH);
                errors.push(folder.error_in(&name, format!("{why}\n{report}")));
            }
        }
        Ok(errors)
    }

    fn read_answer_folder(&self, folder: &CourseFolder) -> Result<Answer, CourseError> {
        let names = folder.list()?.into_keys().filter(|name| name != ANSWER_FILE);
        let texts = names.map(|name| Ok(SourceFile::new(&name, folder.read_text(&name)?.text)));
        let texts = texts.collect::<Result<_, CourseError>>()?;
        Ok(self.answer(&folder.read_text(ANSWER_FILE)?.text).with_texts(texts))
    }
}

/// A wrong answer that fails for a slip of its author's would prove nothing, so it gives its reason.
fn misjudgement_of_wrong(answer: &Answer, verdict: &Verdict) -> Option<String> {
    let flowed = |text: &str| Vec::from_iter(text.split_whitespace()).join(" ");
    let lines = answer.program.text.lines();
    let mut reasons = lines.filter_map(|line| Some(flowed(line.split_once(REASON_LABEL)?.1)));
    let failure = flowed(&verdict.plain_failure(REPORT_WIDTH));
    match reasons.next().filter(|reason| !reason.is_empty()) {
        _ if verdict.passed() => Some("it passes".to_owned()),
        None => Some(format!("it needs a comment, `{REASON_LABEL} WORDS OF THE REPORT`")),
        Some(reason) if failure.contains(&reason) => None,
        Some(reason) => Some(format!("it fails, but not for the reason `{reason}`")),
    }
}
