//! Reading the first records of a data file for a person to look at, with or without its `FD`.

use std::cell::RefCell;
use std::rc::Rc;

use super::buffer::Buffer;
use super::indexed::{Indexed, Tree};
use super::kind::{Kind, SAMPLE};
use super::relative::Relative;
use super::status::{Fault, Outcome};
use super::{
    Access, Assignment, Cabinet, Direction, File, FileSpec, FileStore, Intent, Medium, OpenMode,
    Organization, Relation, Status, Tape, records,
};
use crate::cobol::span::Span;

const LONGEST_RECORD: usize = u16::MAX as usize;

/// A survey stops when its records come to so many bytes.
const MOST_BYTES: usize = 16 << 20;

/// The start of a data file.
#[derive(Default)]
pub struct Survey {
    pub description: String,
    /// With the number of each: its relative key, or else its place.
    pub records: Vec<(u64, Vec<u8>)>,
    pub has_more: bool,
    /// What is amiss with the file, in whole sentences.
    pub remarks: Vec<String>,
}

/// Up to `count` records, or `None` for a file that does not show where its records end.
pub fn survey(mut medium: Box<dyn Medium>, count: usize) -> Option<Survey> {
    let survey = match kind_of(&mut *medium)? {
        Kind::Indexed => survey_indexed(medium, count),
        Kind::Relative(length) => survey_relative(medium, length, count),
        Kind::Variable => survey_variable(medium, count),
        Kind::Text | Kind::Other => return None,
    };
    survey.ok()
}

/// Up to `count` records of a file, read as a program would that declares it so. A file that is
/// plainly of another kind is read as what it is.
pub fn survey_as(
    mut store: Box<dyn FileStore>,
    name: &str,
    declared: &FileSpec,
    count: usize,
) -> Result<Survey, String> {
    let unreadable = |_| format!("`{name}` cannot be read");
    let mut medium = store.open(name, Intent::Read).map_err(unreadable)?.medium;
    let (kind, size) = (kind_of(&mut *medium), declared.max_length);
    let holds_whole_records = medium.length().is_ok_and(|it| it.is_multiple_of(size as u64));
    let plain = FileSpec { min_length: size, max_length: size, ..FileSpec::default() };
    let lines = FileSpec { organization: Organization::LineSequential, ..plain.clone() };
    let is_text = kind == Some(Kind::Text) && (declared.is_all_display || !holds_whole_records);
    let declared = FileSpec { access: Access::Sequential, ..declared.clone() };

    let mut cabinet = Cabinet::new(store);
    let mut open = |spec: FileSpec| {
        let mut file = File::new(spec);
        let assignment = Assignment::Disk(name.into());
        match file.open(&mut cabinet, assignment, OpenMode::Input, Tape::Rewound).is_success() {
            true => Ok(file),
            false => Err(file.explain(Span::default(), &[]).message),
        }
    };
    // A notice at OPEN says that the file is not what was declared.
    if let Some(file) = open(declared).ok().filter(|file| !file.has_news()) {
        return Ok(survey_file(file, kind, count));
    }
    match survey(medium, count) {
        Some(survey) => Ok(survey),
        None => Ok(survey_file(open(if is_text { lines } else { plain })?, None, count)),
    }
}

impl Survey {
    /// Takes records from `next` until it has none, fails, or has given `count`.
    fn gather(
        description: String,
        count: usize,
        mut next: impl FnMut(u64) -> Result<Option<(u64, Vec<u8>)>, String>,
    ) -> Self {
        let (mut survey, mut bytes) = (Self { description, ..Self::default() }, 0);
        loop {
            match next(survey.records.len() as u64 + 1) {
                Ok(None) => return survey,
                Ok(Some(_)) if survey.records.len() == count || bytes > MOST_BYTES => {
                    return Self { has_more: true, ..survey };
                }
                Ok(Some(record)) => {
                    bytes += record.1.len();
                    survey.records.push(record);
                }
                Err(why) => {
                    survey.remarks.push(format!("No more of it can be read: {why}."));
                    return survey;
                }
            }
        }
    }
}

fn kind_of(medium: &mut dyn Medium) -> Option<Kind> {
    let mut start = vec![0; SAMPLE];
    let filled = medium.read_at(0, &mut start).ok()?;
    Some(Kind::of(&start[..filled], medium.length().ok()?))
}

fn survey_indexed(medium: Box<dyn Medium>, count: usize) -> Outcome<Survey> {
    let tree = Tree::open_as_made(medium)?;
    let description = format!("indexed, {}", tree.layout().describe());
    let mut file = Indexed::new(Rc::new(RefCell::new(tree)));
    let mut area = vec![0; LONGEST_RECORD];
    let mut next = |number| -> Outcome<_> {
        if !file.step(Relation::Greater)? {
            return Ok(None);
        }
        let (_, length) = file.fetch(&mut area, Relation::Greater)?;
        Ok(Some((number, area[..length].to_vec())))
    };
    Ok(Survey::gather(description, count, |number| next(number).map_err(damaged)))
}

fn survey_relative(medium: Box<dyn Medium>, length: usize, count: usize) -> Outcome<Survey> {
    let spec = FileSpec { max_length: length, ..FileSpec::default() };
    let mut file = Relative::new(Rc::new(RefCell::new(Buffer::new(medium)?)), &spec)?;
    let mut area = vec![0; LONGEST_RECORD];
    let mut number = 0;
    let mut next = || -> Outcome<_> {
        if !file.seek(Relation::Greater, number)? {
            return Ok(None);
        }
        let length = file.fetch(&mut area)?;
        number = file.current;
        Ok(Some((number, area[..length].to_vec())))
    };
    let description = format!("relative, records of {length} bytes");
    Ok(Survey::gather(description, count, |_| next().map_err(damaged)))
}

fn survey_variable(medium: Box<dyn Medium>, count: usize) -> Outcome<Survey> {
    let spec = FileSpec { max_length: LONGEST_RECORD, ..FileSpec::default() };
    let mut file = records::Records::new(Rc::new(RefCell::new(Buffer::new(medium)?)));
    let mut area = vec![0; LONGEST_RECORD];
    let next = |number| match file.read(&spec, &mut area) {
        Ok((_, length)) => Ok(Some((number, area[..length].to_vec()))),
        Err(Fault::AtEnd) => Ok(None),
        Err(fault) => Err(damaged(fault)),
    };
    Ok(Survey::gather("sequential, records of varying length".into(), count, next))
}

/// Reads an open file in sequence. `kind` is what its bytes look like.
fn survey_file(mut file: File, kind: Option<Kind>, count: usize) -> Survey {
    let (size, spec) = (file.spec().max_length, file.spec());
    let is_relative = matches!(spec.organization, Organization::Relative { .. });
    let description = match spec.organization {
        _ if spec.is_text() => "text, a line for each record".into(),
        Organization::Indexed { .. } => "indexed, in the order of the prime key".into(),
        Organization::Relative { .. } => "relative, by record number".into(),
        _ if spec.is_variable() => "sequential, records of varying length".into(),
        _ if kind == Some(Kind::Variable) => "sequential, each record after its length".into(),
        _ => format!("sequential, records of {size} bytes"),
    };
    let (mut area, mut misfits) = (vec![0; size], Vec::new());
    let mut survey = Survey::gather(description, count, |place| {
        let status = file.read(Direction::Next, &mut area);
        if status.is_at_end() {
            return Ok(None);
        } else if !status.is_success() {
            return Err(file.explain(Span::default(), &area).message);
        }
        let number = if is_relative { file.relative_key } else { place };
        let is_cut = file.take_notice(Span::default()).is_some();
        misfits.extend((is_cut || status == Status::OTHER_LENGTH).then_some(number));
        let length = if file.pads_records() { size } else { file.record_length().min(size) };
        Ok(Some((number, area[..length].to_vec())))
    });
    survey.remarks.extend(misfits.first().map(|first| {
        format!(
            "Records that do not fit the record's {size} bytes: {}, from number {first} on.",
            misfits.len()
        )
    }));
    survey
}

fn damaged(fault: Fault) -> String {
    match fault {
        Fault::Damaged(how) => how,
        _ => "the file is damaged, or the disk has failed".into(),
    }
}
