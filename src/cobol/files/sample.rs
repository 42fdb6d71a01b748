//! Reading the first records of a data file for a person to look at, with or without its `FD`.

use std::cell::RefCell;
use std::rc::Rc;

use super::buffer::Buffer;
use super::error::{FileError, FileResult};
use super::indexed::{ChunkMap, IndexedFile};
use super::kind::{DetectedKind, PROBE_BYTES};
use super::relative::RelativeFile;
use super::sequential::SequentialFile;
use super::status::RecordRead;
use super::{
    Access, Assignment, File, FileHandle, FileSpec, FileStatus, FileStore, KeyRelation, OpenFiles,
    OpenIntent, OpenMode, Organization, ReadDirection, Tape,
};
use crate::cobol::span::Span;

const MAX_RECORD_BYTES: usize = u16::MAX as usize;

/// A sample stops when its records come to so many bytes.
pub const MAX_SAMPLE_BYTES: usize = 16 << 20;

/// The first records of a data file.
#[derive(Default)]
pub struct RecordSample {
    /// The kind of file, such as "relative, records of 60 bytes".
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

/// Up to `count` records, or `None` for a file that does not show where its records end.
pub fn sample_records(mut handle: Box<dyn FileHandle>, count: usize) -> Option<RecordSample> {
    let sample = match kind_of(&mut *handle)? {
        DetectedKind::Indexed => sample_indexed(handle, count),
        DetectedKind::Relative(length) => sample_relative(handle, length, count),
        DetectedKind::Variable => sample_variable(handle, count),
        DetectedKind::Text | DetectedKind::Other => return None,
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
    let kind = kind_of(&mut *handle);
    let size = declared.max_length;
    let holds_whole_records = handle.length().is_ok_and(|it| it.is_multiple_of(size as u64));
    let plain = FileSpec { min_length: size, max_length: size, ..FileSpec::default() };
    let lines = FileSpec { organization: Organization::LineSequential, ..plain.clone() };
    let is_text =
        kind == Some(DetectedKind::Text) && (declared.is_all_display || !holds_whole_records);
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
    /// Takes records from `next`, which is given their positions, until it has none, fails, or has
    /// given `count`.
    fn gather(
        description: String,
        count: usize,
        mut next: impl FnMut(u64) -> Result<Option<NumberedRecord>, String>,
    ) -> Self {
        let mut sample = Self { description, ..Self::default() };
        let mut bytes = 0;
        loop {
            match next(sample.records.len() as u64 + 1) {
                Ok(None) => return sample,
                Ok(Some(_)) if sample.records.len() == count || bytes > MAX_SAMPLE_BYTES => {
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

fn kind_of(handle: &mut dyn FileHandle) -> Option<DetectedKind> {
    let mut start = vec![0; PROBE_BYTES];
    let filled = handle.read_at(0, &mut start).ok()?;
    Some(DetectedKind::of(&start[..filled], handle.length().ok()?))
}

fn sample_indexed(handle: Box<dyn FileHandle>, count: usize) -> FileResult<RecordSample> {
    let map = ChunkMap::open_existing(handle)?;
    let description = format!("indexed, {}", map.layout().describe());
    let mut file = IndexedFile::new(Rc::new(RefCell::new(map)));
    let mut area = vec![0; MAX_RECORD_BYTES];
    let mut next = |number| -> FileResult<_> {
        if !file.step(KeyRelation::Greater)? {
            return Ok(None);
        }
        let length = file.fetch(&mut area, ReadDirection::Next)?.length;
        Ok(Some(NumberedRecord { number, bytes: area[..length].to_vec() }))
    };
    Ok(RecordSample::gather(description, count, |number| next(number).map_err(describe_damage)))
}

fn sample_relative(
    handle: Box<dyn FileHandle>,
    length: usize,
    count: usize,
) -> FileResult<RecordSample> {
    let spec = FileSpec { max_length: length, ..FileSpec::default() };
    let mut file = RelativeFile::new(Rc::new(RefCell::new(Buffer::new(handle)?)), &spec)?;
    let mut area = vec![0; MAX_RECORD_BYTES];
    let mut number = 0;
    let mut next = || -> FileResult<_> {
        if !file.seek(KeyRelation::Greater, number)? {
            return Ok(None);
        }
        let length = file.fetch(&mut area)?;
        number = file.current;
        Ok(Some(NumberedRecord { number, bytes: area[..length].to_vec() }))
    };
    let description = format!("relative, records of {length} bytes");
    Ok(RecordSample::gather(description, count, |_| next().map_err(describe_damage)))
}

fn sample_variable(handle: Box<dyn FileHandle>, count: usize) -> FileResult<RecordSample> {
    let spec = FileSpec { max_length: MAX_RECORD_BYTES, ..FileSpec::default() };
    let mut file = SequentialFile::new(Rc::new(RefCell::new(Buffer::new(handle)?)));
    let mut area = vec![0; MAX_RECORD_BYTES];
    let next = |number| match file.read(&spec, &mut area) {
        Ok(RecordRead { length, .. }) => {
            Ok(Some(NumberedRecord { number, bytes: area[..length].to_vec() }))
        }
        Err(FileError::AtEnd) => Ok(None),
        Err(error) => Err(describe_damage(error)),
    };
    Ok(RecordSample::gather("sequential, records of varying length".into(), count, next))
}

/// Reads an open file in sequence. `kind` is what its bytes look like.
fn sample_file(mut file: File, kind: Option<DetectedKind>, count: usize) -> RecordSample {
    let spec = file.spec();
    let size = spec.max_length;
    let is_relative = matches!(spec.organization, Organization::Relative { .. });
    let description = match spec.organization {
        _ if spec.is_text() => "text, a line for each record".into(),
        Organization::Indexed { .. } => "indexed, in the order of the prime key".into(),
        Organization::Relative { .. } => "relative, by record number".into(),
        Organization::Sequential | Organization::LineSequential => describe_sequential(spec, kind),
    };
    let mut area = vec![0; size];
    let mut misfits = Vec::new();
    let mut sample = RecordSample::gather(description, count, |position| {
        let status = file.read(ReadDirection::Next, &mut area);
        if status.is_at_end() {
            return Ok(None);
        } else if !status.is_success() {
            return Err(file.explain(Span::default(), &area).message);
        }
        let number = if is_relative { file.relative_key } else { position };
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

fn describe_sequential(spec: &FileSpec, kind: Option<DetectedKind>) -> String {
    if spec.is_variable() {
        "sequential, records of varying length".into()
    } else if kind == Some(DetectedKind::Variable) {
        "sequential, each record after its length".into()
    } else {
        format!("sequential, records of {} bytes", spec.max_length)
    }
}

fn describe_damage(error: FileError) -> String {
    match error {
        FileError::Damaged(how) => how,
        _ => "the file is damaged, or the disk has failed".into(),
    }
}
