//! Reading the first records of a data file for a person to look at, with or without its `FD`.

use std::cell::RefCell;
use std::rc::Rc;

use super::buffer::Buffer;
use super::indexed::{Indexed, Tree};
use super::kind::{Kind, SAMPLE};
use super::relative::Relative;
use super::status::{Fault, Outcome};
use super::{
    Access, Assignment, File, FileHandle, FileSpec, FileStatus, FileStore, KeyRelation, OpenFiles,
    OpenIntent, OpenMode, Organization, ReadDirection, Tape, records,
};
use crate::cobol::span::Span;

const LONGEST_RECORD: usize = u16::MAX as usize;

/// A survey stops when its records come to so many bytes.
const MOST_BYTES: usize = 16 << 20;

/// The start of a data file.
#[derive(Default)]
pub struct RecordSample {
    pub description: String,
    pub records: Vec<NumberedRecord>,
    pub has_more: bool,
    /// What is amiss with the file, in whole sentences.
    pub remarks: Vec<String>,
}

pub struct NumberedRecord {
    /// Its relative key, or else its position in the file, from 1.
    pub number: u64,
    pub bytes: Vec<u8>,
}

// BRIDGE Survey -> RecordSample, whose records are NumberedRecord { number, bytes }
pub struct Survey {
    pub description: String,
    pub records: Vec<(u64, Vec<u8>)>,
    pub has_more: bool,
    pub remarks: Vec<String>,
}

// BRIDGE survey_as -> sample_records_as
pub fn survey_as(
    store: Box<dyn FileStore>,
    name: &str,
    declared: &FileSpec,
    count: usize,
) -> Result<Survey, String> {
    let RecordSample { description, records, has_more, remarks } =
        sample_records_as(store, name, declared, count)?;
    let records = records.into_iter().map(|record| (record.number, record.bytes)).collect();
    Ok(Survey { description, records, has_more, remarks })
}

/// Up to `count` records, or `None` for a file that does not show where its records end.
pub fn sample_records(mut handle: Box<dyn FileHandle>, count: usize) -> Option<RecordSample> {
    let sample = match kind_of(&mut *handle)? {
        Kind::Indexed => sample_indexed(handle, count),
        Kind::Relative(length) => sample_relative(handle, length, count),
        Kind::Variable => sample_variable(handle, count),
        Kind::Text | Kind::Other => return None,
    };
    sample.ok()
}

/// Up to `count` records of a file, read as a program would that declares it so. A file that is
/// plainly of another kind is read as what it is.
pub fn sample_records_as(
    mut store: Box<dyn FileStore>,
    name: &str,
    declared: &FileSpec,
    count: usize,
) -> Result<RecordSample, String> {
    let unreadable = |_| format!("`{name}` cannot be read");
    let mut handle = store.open(name, OpenIntent::Read).map_err(unreadable)?.handle;
    let (kind, size) = (kind_of(&mut *handle), declared.max_length);
    let holds_whole_records = handle.length().is_ok_and(|it| it.is_multiple_of(size as u64));
    let plain = FileSpec { min_length: size, max_length: size, ..FileSpec::default() };
    let lines = FileSpec { organization: Organization::LineSequential, ..plain.clone() };
    let is_text = kind == Some(Kind::Text) && (declared.is_all_display || !holds_whole_records);
    let declared = FileSpec { access: Access::Sequential, ..declared.clone() };

    let mut open_files = OpenFiles::new(store);
    let mut open = |spec: FileSpec| {
        let mut file = File::new(spec);
        let assignment = Assignment::Disk(name.into());
        match file.open(&mut open_files, assignment, OpenMode::Input, Tape::Rewound).is_success() {
            true => Ok(file),
            false => Err(file.explain(Span::default(), &[]).message),
        }
    };
    // A notice at OPEN says that the file is not what was declared.
    if let Some(file) = open(declared).ok().filter(|file| !file.has_news()) {
        return Ok(sample_file(file, kind, count));
    }
    match sample_records(handle, count) {
        Some(sample) => Ok(sample),
        None => Ok(sample_file(open(if is_text { lines } else { plain })?, None, count)),
    }
}

impl RecordSample {
    /// Takes records from `next` until it has none, fails, or has given `count`.
    fn gather(
        description: String,
        count: usize,
        mut next: impl FnMut(u64) -> Result<Option<NumberedRecord>, String>,
    ) -> Self {
        let (mut sample, mut bytes) = (Self { description, ..Self::default() }, 0);
        loop {
            match next(sample.records.len() as u64 + 1) {
                Ok(None) => return sample,
                Ok(Some(_)) if sample.records.len() == count || bytes > MOST_BYTES => {
                    return Self { has_more: true, ..sample };
                }
                Ok(Some(record)) => {
                    bytes += record.bytes.len();
                    sample.records.push(record);
                }
                Err(why) => {
                    sample.remarks.push(format!("No more of it can be read: {why}."));
                    return sample;
                }
            }
        }
    }
}

fn kind_of(handle: &mut dyn FileHandle) -> Option<Kind> {
    let mut start = vec![0; SAMPLE];
    let filled = handle.read_at(0, &mut start).ok()?;
    Some(Kind::of(&start[..filled], handle.length().ok()?))
}

fn sample_indexed(handle: Box<dyn FileHandle>, count: usize) -> Outcome<RecordSample> {
    let tree = Tree::open_as_made(handle)?;
    let description = format!("indexed, {}", tree.layout().describe());
    let mut file = Indexed::new(Rc::new(RefCell::new(tree)));
    let mut area = vec![0; LONGEST_RECORD];
    let mut next = |number| -> Outcome<_> {
        if !file.step(KeyRelation::Greater)? {
            return Ok(None);
        }
        let (_, length) = file.fetch(&mut area, KeyRelation::Greater)?;
        Ok(Some(NumberedRecord { number, bytes: area[..length].to_vec() }))
    };
    Ok(RecordSample::gather(description, count, |number| next(number).map_err(damaged)))
}

fn sample_relative(
    handle: Box<dyn FileHandle>,
    length: usize,
    count: usize,
) -> Outcome<RecordSample> {
    let spec = FileSpec { max_length: length, ..FileSpec::default() };
    let mut file = Relative::new(Rc::new(RefCell::new(Buffer::new(handle)?)), &spec)?;
    let mut area = vec![0; LONGEST_RECORD];
    let mut number = 0;
    let mut next = || -> Outcome<_> {
        if !file.seek(KeyRelation::Greater, number)? {
            return Ok(None);
        }
        let length = file.fetch(&mut area)?;
        number = file.current;
        Ok(Some(NumberedRecord { number, bytes: area[..length].to_vec() }))
    };
    let description = format!("relative, records of {length} bytes");
    Ok(RecordSample::gather(description, count, |_| next().map_err(damaged)))
}

fn sample_variable(handle: Box<dyn FileHandle>, count: usize) -> Outcome<RecordSample> {
    let spec = FileSpec { max_length: LONGEST_RECORD, ..FileSpec::default() };
    let mut file = records::Records::new(Rc::new(RefCell::new(Buffer::new(handle)?)));
    let mut area = vec![0; LONGEST_RECORD];
    let next = |number| match file.read(&spec, &mut area) {
        Ok((_, length)) => Ok(Some(NumberedRecord { number, bytes: area[..length].to_vec() })),
        Err(Fault::AtEnd) => Ok(None),
        Err(fault) => Err(damaged(fault)),
    };
    Ok(RecordSample::gather("sequential, records of varying length".into(), count, next))
}

/// Reads an open file in sequence. `kind` is what its bytes look like.
fn sample_file(mut file: File, kind: Option<Kind>, count: usize) -> RecordSample {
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
    let mut sample = RecordSample::gather(description, count, |place| {
        let status = file.read(ReadDirection::Next, &mut area);
        if status.is_at_end() {
            return Ok(None);
        } else if !status.is_success() {
            return Err(file.explain(Span::default(), &area).message);
        }
        let number = if is_relative { file.relative_key } else { place };
        let is_cut = file.take_notice(Span::default()).is_some();
        misfits.extend((is_cut || status == FileStatus::OTHER_LENGTH).then_some(number));
        let length = if file.pads_records() { size } else { file.record_length().min(size) };
        Ok(Some(NumberedRecord { number, bytes: area[..length].to_vec() }))
    });
    sample.remarks.extend(misfits.first().map(|first| {
        format!(
            "Records that do not fit the record's {size} bytes: {}, from number {first} on.",
            misfits.len()
        )
    }));
    sample
}

fn damaged(fault: Fault) -> String {
    match fault {
        Fault::Damaged(how) => how,
        _ => "the file is damaged, or the disk has failed".into(),
    }
}
