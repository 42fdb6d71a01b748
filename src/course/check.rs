//! What a lesson expects of one run: the `[[check]]` and `[[experiment]]` tables of lesson.toml.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Spanned;
use toml::value::Datetime;

use super::error::CourseError;
use super::file::CourseFile;
use super::folder::check_file_name;
use super::transcript::Transcript;
use crate::cobol::host::Moment;

const LONGEST_PROBE: usize = 1000;

/// The bytes of some files on a lesson's disk, by name.
pub type DiskFiles = BTreeMap<String, Vec<u8>>;

/// One run of the learner's program, and what must come of it.
#[derive(Clone, Debug)]
pub struct Check {
    pub name: String,
    /// Where lesson.toml has it.
    pub line: usize,
    /// Both the input and the expected output.
    pub run: Transcript,
    /// The screen at each form, and last the screen at the end. With none, a run has no screen.
    pub screens: Vec<ExpectedScreen>,
    /// Files to put on the disk first.
    pub given: DiskFiles,
    /// What text files must hold afterwards, by name.
    pub expected_files: BTreeMap<String, Transcript>,
    /// What programs that are run afterwards must show, by name.
    pub follow_ups: BTreeMap<String, Transcript>,
    pub now: Moment,
    pub return_code: Option<i32>,
    /// The text in whose place the answer's own literals are tried.
    pub probe: Option<String>,
}

#[derive(Clone, Debug)]
pub struct ExpectedScreen {
    pub shows: Transcript,
    /// A text for each field of the form.
    pub types: Vec<String>,
}

/// A change to the example that a step suggests, and what the step says will come of it.
#[derive(Clone, Debug)]
pub struct Experiment {
    /// The step's heading.
    pub step: String,
    /// Where lesson.toml has it.
    pub line: usize,
    pub replacements: Vec<Replacement>,
    pub run: Option<Transcript>,
    pub expected_files: BTreeMap<String, Transcript>,
    /// The code of a message that it must draw.
    pub message: Option<String>,
}

#[derive(Clone, Debug, Deserialize)]
pub struct Replacement {
    pub old: String,
    pub new: String,
}

type TextByName = BTreeMap<String, Spanned<String>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct CheckTable {
    name: Spanned<String>,
    #[serde(default)]
    run: String,
    #[serde(default)]
    screen: Vec<ScreenTable>,
    #[serde(default)]
    given: TextByName,
    #[serde(default)]
    expect: TextByName,
    #[serde(default)]
    pub then: TextByName,
    now: Option<Spanned<Datetime>>,
    return_code: Option<i32>,
    probe: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ScreenTable {
    shows: String,
    #[serde(default)]
    types: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExperimentTable {
    step: Spanned<String>,
    #[serde(default)]
    replace: Vec<Replacement>,
    run: Option<String>,
    #[serde(default)]
    expect: TextByName,
    message: Option<String>,
}

impl Check {
    pub fn new(file: &CourseFile, table: CheckTable, now: Moment) -> Result<Self, CourseError> {
        check_file_names(file, &table.given)?;
        check_file_names(file, &table.expect)?;
        let screen = |ScreenTable { shows, types }| ExpectedScreen {
            shows: Transcript::of_text(&shows),
            types,
        };
        let check = Self {
            line: file.line_at(table.name.span().start),
            name: table.name.into_inner(),
            run: Transcript::parse(&table.run),
            screens: table.screen.into_iter().map(screen).collect(),
            given: table
                .given
                .into_iter()
                .map(|(name, text)| (name, text.into_inner().into_bytes()))
                .collect(),
            expected_files: transcripts(table.expect, Transcript::of_text),
            follow_ups: transcripts(table.then, Transcript::parse),
            now: parse_moment(file, table.now.as_ref(), now)?,
            return_code: table.return_code,
            probe: table.probe,
        };
        match check.inconsistency() {
            Some(why) => Err(CourseError::at(&file.name, check.line, why)),
            None => Ok(check),
        }
    }

    /// The same check, with `new` wherever it has `old`.
    pub fn replacing(&self, old: &str, new: &str) -> Self {
        let replace_in = |texts: &BTreeMap<String, Transcript>| {
            texts.iter().map(|(name, text)| (name.clone(), text.replacing(old, new))).collect()
        };
        let given = self.given.iter().map(|(name, bytes)| {
            (name.clone(), String::from_utf8_lossy(bytes).replace(old, new).into_bytes())
        });
        Self {
            run: self.run.replacing(old, new),
            given: given.collect(),
            expected_files: replace_in(&self.expected_files),
            follow_ups: replace_in(&self.follow_ups),
            ..self.clone()
        }
    }

    fn inconsistency(&self) -> Option<&'static str> {
        let is_in_input = |probe: &String| {
            let is_given = |bytes: &Vec<u8>| String::from_utf8_lossy(bytes).contains(probe);
            self.run.typed().any(|line| line.contains(probe)) || self.given.values().any(is_given)
        };
        if self.probe.as_ref().is_some_and(|probe| probe.is_empty() || !is_in_input(probe)) {
            Some("the `probe` must be text that this check types or gives")
        } else if self.probe.as_ref().is_some_and(|probe| probe.chars().count() > LONGEST_PROBE) {
            Some("a `probe` has at most 1,000 characters")
        } else if self.screens.last().is_some_and(|screen| !screen.types.is_empty()) {
            Some("the last screen of a check is the one at the end, so nothing is typed in it")
        } else {
            None
        }
    }
}

impl Experiment {
    pub fn new(file: &CourseFile, table: ExperimentTable) -> Result<Self, CourseError> {
        check_file_names(file, &table.expect)?;
        let start = table.step.span().start;
        if table.run.is_none() && table.expect.is_empty() && table.message.is_none() {
            return Err(file.error_at(start, "an experiment needs `run`, `expect` or `message`"));
        }
        Ok(Self {
            line: file.line_at(start),
            step: table.step.into_inner(),
            replacements: table.replace,
            run: table.run.as_deref().map(Transcript::parse),
            expected_files: transcripts(table.expect, Transcript::of_text),
            message: table.message,
        })
    }
}

fn check_file_names(file: &CourseFile, texts: &TextByName) -> Result<(), CourseError> {
    texts.iter().try_for_each(|(name, text)| {
        check_file_name(name).map_err(|why| file.error_at(text.span().start, why))
    })
}

fn transcripts(texts: TextByName, read: fn(&str) -> Transcript) -> BTreeMap<String, Transcript> {
    texts.into_iter().map(|(name, text)| (name, read(text.get_ref()))).collect()
}

/// The time that a `now` key gives. What it leaves out comes from `default`.
pub fn parse_moment(
    file: &CourseFile,
    written: Option<&Spanned<Datetime>>,
    default: Moment,
) -> Result<Moment, CourseError> {
    let Some(written) = written else { return Ok(default) };
    let Datetime { date: Some(date), time, .. } = written.get_ref() else {
        return Err(file.error_at(written.span().start, "`now` needs a date, such as 2025-03-14"));
    };
    let day = Moment {
        year: date.year.into(),
        month: date.month.into(),
        day: date.day.into(),
        ..default
    };
    Ok(time.map_or(day, |time| Moment {
        hour: time.hour.into(),
        minute: time.minute.into(),
        second: time.second.unwrap_or(0).into(),
        ..day
    }))
}
