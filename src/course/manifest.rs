//! lesson.toml: the hints, and what an answer is checked against.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::IgnoredAny;
use toml::Spanned;
use toml::value::Datetime;

use super::error::CourseError;
use super::file::CourseFile;
use super::folder::check_file_name;
use super::transcript::Transcript;
use crate::cobol::host::Moment;
use crate::text::printable_lines;

/// The bytes of some files on a lesson's disk, by name.
pub type DiskFiles = BTreeMap<String, Vec<u8>>;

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
    pub hints: Vec<Hint>,
    /// Phrases that an answer must have.
    pub uses: Vec<String>,
    /// Phrases that it must not have.
    pub avoids: Vec<String>,
    /// Programs on the lesson's disk that run before anything else does.
    pub setup: Vec<String>,
    /// The codes of the messages that the lesson shows on purpose.
    pub allow: Vec<String>,
    pub now: Moment,
    pub checks: Vec<Check>,
}

#[derive(Clone, Debug)]
pub struct Hint {
    pub markdown: String,
    /// Where lesson.toml has it.
    pub line: usize,
}

/// One run of the learner's program, and what must come of it.
#[derive(Clone, Debug)]
pub struct Check {
    pub name: String,
    /// Where lesson.toml has it.
    pub line: usize,
    /// Both the input and the expected output.
    pub run: Transcript,
    /// Files to put on the disk first.
    pub given: DiskFiles,
    /// What text files must hold afterwards, by name.
    pub expected_files: BTreeMap<String, Transcript>,
    /// What programs that are run afterwards must show, by name.
    pub follow_ups: BTreeMap<String, Transcript>,
    pub now: Moment,
    pub return_code: Option<i32>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LessonToml {
    #[serde(rename = "version")]
    _version: IgnoredAny,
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
    #[serde(default)]
    check: Vec<CheckTable>,
}

type TextByName = BTreeMap<String, Spanned<String>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct CheckTable {
    name: Spanned<String>,
    #[serde(default)]
    run: String,
    #[serde(default)]
    given: TextByName,
    #[serde(default)]
    expect: TextByName,
    #[serde(default)]
    then: TextByName,
    now: Option<Spanned<Datetime>>,
    return_code: Option<i32>,
}

impl Manifest {
    pub fn parse(file: &CourseFile, disk: &DiskFiles) -> Result<Self, CourseError> {
        let toml: LessonToml = file.parse_toml()?;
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
        Ok(Self {
            hints: toml.hints.iter().map(hint).collect(),
            uses: toml.uses,
            avoids: toml.avoids,
            setup: toml.setup.into_iter().map(Spanned::into_inner).collect(),
            allow: toml.allow,
            now,
            checks: checks.collect::<Result<_, _>>()?,
        })
    }
}

impl Check {
    fn new(file: &CourseFile, table: CheckTable, now: Moment) -> Result<Self, CourseError> {
        for (name, text) in table.given.iter().chain(&table.expect) {
            check_file_name(name).map_err(|why| file.error_at(text.span().start, why))?;
        }
        let transcripts = |texts: TextByName, read: fn(&str) -> Transcript| {
            texts.into_iter().map(|(name, text)| (name, read(text.get_ref()))).collect()
        };
        Ok(Self {
            line: file.line_at(table.name.span().start),
            name: table.name.into_inner(),
            run: Transcript::parse(&table.run),
            given: table
                .given
                .into_iter()
                .map(|(name, text)| (name, text.into_inner().into_bytes()))
                .collect(),
            expected_files: transcripts(table.expect, Transcript::of_text),
            follow_ups: transcripts(table.then, Transcript::parse),
            now: parse_moment(file, table.now.as_ref(), now)?,
            return_code: table.return_code,
        })
    }
}

/// The file on a lesson's disk that holds the program `name`, given with or without `.cob`.
pub fn program_file<'a>(disk: &'a DiskFiles, name: &str) -> Option<&'a str> {
    let found = disk.get_key_value(&format!("{name}.cob")).or_else(|| disk.get_key_value(name));
    found.map(|(file_name, _)| file_name.as_str())
}

/// The time that a `now` key gives. What it leaves out comes from `default`.
fn parse_moment(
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
    fn errors_name_their_line() {
        for (text, start) in [
            ("version = 1\nhint = []", "t:2: unknown field `hint`"),
            ("\nversion = 2\nquiz = 1", "t:2: format version 2 needs a newer superpet"),
            ("hints = []", "t:1: missing field `version`"),
            ("version = 1", "t: a lesson needs at least one [[check]]"),
            ("version = 1\nsetup = ['a.cob']\n[[check]]\nname = ''", "t:2: there is no program"),
            (
                "version = 1\n[[check]]\nname = ''\ngiven.'../a' = ''",
                "t:4: `../a` is not the plain",
            ),
            ("version = 1\n[[check]]\nname = ''\nexpect.'/a' = ''", "t:4: `/a` is not the plain"),
            ("version = 1\n[[check]]\nname = ''\nnow = 09:30:00", "t:4: `now` needs a date"),
        ] {
            let error = parse(text).unwrap_err();
            assert!(error.starts_with(start), "{error}");
        }
    }
}
