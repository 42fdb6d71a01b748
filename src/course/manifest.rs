//! lesson.toml: the hints, and what an answer is checked against.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::IgnoredAny;
use toml::Spanned;
use toml::value::Datetime;

use super::fault::{CourseError, Document};
use super::transcript::Transcript;
use crate::cobol::host::Moment;
use crate::text::printable;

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
    pub uses: Vec<String>,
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
    pub line: usize,
}

/// One run of the learner's program, and what must come of it.
#[derive(Clone, Debug)]
pub struct Check {
    pub name: String,
    pub line: usize,
    pub run: Transcript,
    /// Files to put on the disk, with their text.
    pub given: Vec<(String, String)>,
    pub expect: Vec<(String, Transcript)>,
    /// Programs to run afterwards.
    pub then: Vec<(String, Transcript)>,
    pub now: Moment,
    pub return_code: Option<i32>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ManifestFile {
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
    pub fn parse(document: &Document, disk: &[(String, Vec<u8>)]) -> Result<Self, CourseError> {
        let file: ManifestFile = document.parse_toml()?;
        if file.check.is_empty() {
            return Err(CourseError::new(&document.name, "a lesson needs at least one [[check]]"));
        }
        let setup = file.setup.iter().map(|name| (name.get_ref(), name.span()));
        let then = file.check.iter().flat_map(|check| &check.then);
        for (name, span) in setup.chain(then.map(|(name, text)| (name, text.span()))) {
            if program_file(disk, name).is_none() {
                let why = format!("there is no program `{name}` in the lesson's disk folder");
                return Err(document.fault(span.start, why));
            }
        }
        let now = moment(document, file.now.as_ref(), DEFAULT_NOW)?;
        let hint = |hint: &Spanned<String>| Hint {
            markdown: printable(hint.get_ref().as_bytes()).replace('\x0C', " "),
            line: document.line_at(hint.span().start),
        };
        let checks = file.check.into_iter().map(|table| Check::new(document, table, now));
        Ok(Self {
            hints: file.hints.iter().map(hint).collect(),
            uses: file.uses,
            avoids: file.avoids,
            setup: file.setup.into_iter().map(Spanned::into_inner).collect(),
            allow: file.allow,
            now,
            checks: checks.collect::<Result<_, _>>()?,
        })
    }
}

impl Check {
    fn new(document: &Document, table: CheckTable, now: Moment) -> Result<Self, CourseError> {
        for (name, text) in table.given.iter().chain(&table.expect) {
            check_file_name(name).map_err(|why| document.fault(text.span().start, why))?;
        }
        let each = |texts: TextByName, read: fn(&str) -> Transcript| {
            texts.into_iter().map(|(name, text)| (name, read(text.get_ref()))).collect()
        };
        Ok(Self {
            line: document.line_at(table.name.span().start),
            name: table.name.into_inner(),
            run: Transcript::parse(&table.run),
            given: table.given.into_iter().map(|(name, text)| (name, text.into_inner())).collect(),
            expect: each(table.expect, Transcript::of_text),
            then: each(table.then, Transcript::parse),
            now: moment(document, table.now.as_ref(), now)?,
            return_code: table.return_code,
        })
    }
}

/// The file on a lesson's disk that holds the program `name`, given with or without `.cob`.
pub fn program_file<'a>(disk: &'a [(String, Vec<u8>)], name: &str) -> Option<&'a str> {
    let held = |wanted: &str| disk.iter().map(|(held, _)| held.as_str()).find(|&it| it == wanted);
    held(&format!("{name}.cob")).or_else(|| held(name))
}

/// Refuses a name that could lead off the lesson's disk.
pub fn check_file_name(name: &str) -> Result<(), String> {
    if name.is_empty() || name.starts_with('.') || name.contains(['/', '\\', ':']) {
        return Err(format!("`{name}` is not the plain name of a file"));
    }
    Ok(())
}

fn moment(
    document: &Document,
    written: Option<&Spanned<Datetime>>,
    default: Moment,
) -> Result<Moment, CourseError> {
    let Some(written) = written else { return Ok(default) };
    let Datetime { date: Some(date), time, .. } = written.get_ref() else {
        return Err(document.fault(written.span().start, "`now` needs a date, such as 2025-03-14"));
    };
    let (year, month, day) = (date.year.into(), date.month.into(), date.day.into());
    let day = Moment { year, month, day, ..default };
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
        Manifest::parse(&Document::new("t", text), &[]).map_err(|fault| fault.to_string())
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
    fn faults_name_their_line() {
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
            let fault = parse(text).unwrap_err();
            assert!(fault.starts_with(start), "{fault}");
        }
    }
}
