//! lesson.toml: the hints, and what an answer is checked against.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Spanned;
use toml::value::Datetime;

use super::check::{Check, CheckTable, DiskFiles, Experiment, ExperimentTable, parse_moment};
use super::error::CourseError;
use super::file::CourseFile;
use crate::cobol::host::Moment;
use crate::cobol::source::Format;
use crate::text::printable_lines;

/// The newest version of lesson.toml.
const VERSION: u32 = 2;

/// The clock stands still in a check, so that a program that shows the date can be marked.
const DEFAULT_NOW: Moment = Moment {
    year: 2025,
    month: 3,
    day: 14,
    hour: 9,
    minute: 30,
    second: 0,
    hundredths: 0,
    minutes_east_of_utc: 0,
};

#[derive(Clone, Debug)]
pub struct Manifest {
    pub rules: MarkingRules,
    pub hints: Vec<Hint>,
    /// Phrases that an answer must have, each as often as it is listed.
    pub uses: Vec<String>,
    /// Phrases that it must not have.
    pub avoids: Vec<String>,
    /// Programs on the lesson's disk that run before anything else does.
    pub setup: Vec<String>,
    /// The codes of the messages that the lesson shows on purpose.
    pub allow: Vec<String>,
    pub now: Moment,
    /// The source format that an answer must be in, with no code outside its margins.
    pub format: Option<Format>,
    /// How long the record of a file must be, by the file's name on the disk.
    pub record_lengths: BTreeMap<String, usize>,
    pub checks: Vec<Check>,
    pub experiments: Vec<Experiment>,
}

/// What an answer must do besides passing the checks. The version of lesson.toml decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MarkingRules {
    /// Version 1: it must have the words of `uses`.
    Lenient,
    /// Version 2: it must be valid COBOL, close its files, and depend on each phrase of `uses`.
    Strict,
}

#[derive(Clone, Debug)]
pub struct Hint {
    pub markdown: String,
    /// Where lesson.toml has it.
    pub line: usize,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct LessonToml {
    version: u32,
    #[serde(default)]
    hints: Vec<Spanned<String>>,
    #[serde(default)]
    uses: Vec<String>,
    #[serde(default)]
    avoids: Vec<String>,
    #[serde(default)]
    setup: Vec<Spanned<String>>,
    #[serde(default)]
    allow: Vec<String>,
    now: Option<Spanned<Datetime>>,
    format: Option<Spanned<String>>,
    #[serde(default)]
    record_length: BTreeMap<String, usize>,
    #[serde(default)]
    check: Vec<CheckTable>,
    #[serde(default)]
    experiment: Vec<ExperimentTable>,
}

impl Manifest {
    pub fn parse(file: &CourseFile, disk: &DiskFiles) -> Result<Self, CourseError> {
        let toml: LessonToml = file.parse_toml(VERSION)?;
        if toml.check.is_empty() {
            return Err(CourseError::new(&file.name, "a lesson needs at least one [[check]]"));
        }
        let setup = toml.setup.iter().map(|name| (name.get_ref(), name.span()));
        let then = toml.check.iter().flat_map(|check| &check.then);
        for (name, span) in setup.chain(then.map(|(name, text)| (name, text.span()))) {
            if program_file(disk, name).is_none() {
                let why = format!("there is no program `{name}` in the lesson's disk folder");
                return Err(file.error_at(span.start, why));
            }
        }
        let now = parse_moment(file, toml.now.as_ref(), DEFAULT_NOW)?;
        let hint = |hint: &Spanned<String>| Hint {
            markdown: printable_lines(hint.get_ref()),
            line: file.line_at(hint.span().start),
        };
        let checks = toml.check.into_iter().map(|table| Check::new(file, table, now));
        let experiments = toml.experiment.into_iter().map(|table| Experiment::new(file, table));
        Ok(Self {
            rules: if toml.version < 2 { MarkingRules::Lenient } else { MarkingRules::Strict },
            hints: toml.hints.iter().map(hint).collect(),
            uses: toml.uses,
            avoids: toml.avoids,
            setup: toml.setup.into_iter().map(Spanned::into_inner).collect(),
            allow: toml.allow,
            now,
            format: toml.format.map(|name| parse_format(file, &name)).transpose()?,
            record_lengths: toml.record_length,
            checks: checks.collect::<Result<_, _>>()?,
            experiments: experiments.collect::<Result<_, _>>()?,
        })
    }
}

fn parse_format(file: &CourseFile, name: &Spanned<String>) -> Result<Format, CourseError> {
    let format = Format::ALL.into_iter().find(|format| format.name() == name.get_ref());
    format
        .ok_or_else(|| file.error_at(name.span().start, "the formats are waterloo, fixed and free"))
}

/// The file on a lesson's disk that holds the program `name`, given with or without `.cob`.
pub fn program_file<'a>(disk: &'a DiskFiles, name: &str) -> Option<&'a str> {
    let found = disk.get_key_value(&format!("{name}.cob")).or_else(|| disk.get_key_value(name));
    found.map(|(file_name, _)| file_name.as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Manifest, String> {
        Manifest::parse(&CourseFile::new("t", text), &DiskFiles::new())
            .map_err(|error| error.to_string())
    }

    #[test]
    fn a_check_takes_the_clock_of_its_lesson_unless_it_has_its_own() {
        let text = "version = 1\nnow = 1999-12-31T23:59:58\n\
                    [[check]]\nname = 'a'\n[[check]]\nname = 'b'\nnow = 2024-02-29";
        let checks = parse(text).unwrap().checks;
        assert_eq!((checks[0].now.year, checks[0].now.second), (1999, 58));
        assert_eq!((checks[1].now.day, checks[1].now.hour), (29, 23));
    }

    #[test]
    fn a_probe_may_be_as_long_as_its_limit_and_no_longer() {
        let with_probe = |length| {
            let probe = "x".repeat(length);
            parse(&format!(
                "version = 2\n[[check]]\nname = ''\ngiven.a = '{probe}'\nprobe = '{probe}'"
            ))
        };
        assert!(with_probe(1000).is_ok());
        assert!(with_probe(1001).unwrap_err().contains("at most 1,000"));
    }

    #[test]
    fn errors_name_their_line() {
        for (text, start) in [
            ("version = 1\nhint = []", "t:2: unknown field `hint`"),
            ("\nversion = 3\nquiz = 1", "t:2: format version 3 needs a newer superpet"),
            ("hints = []", "t:1: missing field `version`"),
            ("version = 1", "t: a lesson needs at least one [[check]]"),
            ("version = 1\nsetup = ['a.cob']\n[[check]]\nname = ''", "t:2: there is no program"),
            (
                "version = 1\n[[check]]\nname = ''\ngiven.'../a' = ''",
                "t:4: `../a` is not the plain",
            ),
            ("version = 1\n[[check]]\nname = ''\nexpect.'/a' = ''", "t:4: `/a` is not the plain"),
            ("version = 1\n[[check]]\nname = ''\nnow = 09:30:00", "t:4: `now` needs a date"),
            ("version = 2\n[[check]]\nname = ''\nrun = 'a'\nprobe = 'a'", "t:3: the `probe` must"),
            (
                "version = 2\n[[check]]\nname = ''\n[[check.screen]]\nshows = ''\ntypes = ['a']",
                "t:3: the last screen",
            ),
            ("version = 2\n[[check]]\nname = ''\n[[experiment]]\nstep = ''", "t:5: an experiment"),
        ] {
            let error = parse(text).unwrap_err();
            assert!(error.starts_with(start), "{error}");
        }
    }
}
