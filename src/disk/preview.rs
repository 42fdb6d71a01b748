//! The start of any file, fit to show: lines of text, or the records of a data file.

use std::io;
use std::rc::Rc;

use super::handle::{HostFile, MemoryFile, RunLock};
use super::host_path::open_plain;
use super::{Backing, DiskError, FileLocation};
use crate::cobol::files::{
    FileHandle, FileStore, NumberedRecord, OpenError, OpenIntent, OpenedFile, sample_records,
};
use crate::text::{self, Encoding, NotText, printable, printable_line};

/// How much of a file that is not in records is looked at, for each line that is wanted.
const BYTES_A_LINE: u64 = 160;

/// The width at which a file with no line ends is shown.
const ROW: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Preview {
    /// Such as "text, UTF-8" or "relative, records of 60 bytes".
    pub description: String,
    /// Printable, one line each.
    pub records: Vec<String>,
    pub has_more: bool,
}

impl FileLocation {
    /// Up to `count` lines or records.
    pub fn preview(&self, count: usize) -> Result<Preview, DiskError> {
        if let Some(sample) = sample_records(self.handle()?, count) {
            let show = |NumberedRecord { number, bytes }: &NumberedRecord| {
                format!("{number:>4}  {}", printable_line(bytes).trim_end())
            };
            let records = sample.records.iter().map(show).chain(sample.remarks).collect();
            return Ok(Preview {
                description: sample.description,
                records,
                has_more: sample.has_more,
            });
        }
        let mut start = self.read_part(0, count as u64 * BYTES_A_LINE)?;
        let is_cut = (start.len() as u64) < self.size();
        if is_cut && !Encoding::of_start(&start).is_utf16() {
            // The sample may end inside a character.
            start.truncate(memchr::memrchr(b'\n', &start).map_or(start.len(), |end| end + 1));
        }
        let mut preview = preview_bytes(&start, count + 1);
        preview.has_more = preview.records.len() > count || (is_cut && !preview.records.is_empty());
        preview.records.truncate(count);
        Ok(preview)
    }

    /// Takes no lock, so that a file can be looked at while a paused run has it open.
    fn handle(&self) -> Result<Box<dyn FileHandle>, DiskError> {
        match &self.backing {
            Backing::ReadOnly(bytes) => Ok(Box::new(MemoryFile::new(bytes.clone()))),
            Backing::Host(path) => {
                let file = open_plain(path, &self.name)?;
                let open =
                    || HostFile::new(file, Some(Rc::new(RunLock::new(path)?)), Rc::default());
                Ok(Box::new(open().map_err(DiskError::reading(&self.name))?))
            }
        }
    }
}

/// A store that holds this one file, under any name, to be read.
impl FileStore for FileLocation {
    fn open(&mut self, _: &str, _: OpenIntent) -> Result<OpenedFile, OpenError> {
        let handle = self.handle()?;
        let identity = self.name.clone();
        Ok(OpenedFile { handle, identity, is_new: false, redirected_to: None, hides: None })
    }

    fn temporary(&mut self) -> io::Result<Box<dyn FileHandle>> {
        Err(io::ErrorKind::ReadOnlyFilesystem.into())
    }
}

fn preview_bytes(bytes: &[u8], count: usize) -> Preview {
    let (description, records) = match text::decode(bytes) {
        Ok(decoded) if decoded.text.contains('\n') || bytes.len() <= ROW => {
            let show = |line: &str| printable(line.as_bytes()).replace('\x0C', "");
            let hidden =
                decoded.form.hidden_bytes().map(|_| "(A Ctrl-Z ends it. `dump` shows the rest.)");
            let records = decoded.text.lines().chain(hidden).take(count).map(show).collect();
            (format!("text, {}", decoded.form.encoding.name()), records)
        }
        Ok(_) | Err(NotText::Binary) => {
            let rows = bytes.chunks(ROW).take(count).map(|row| printable_line(row).into());
            (format!("raw bytes, shown {ROW} to a line"), rows.collect())
        }
        Err(kind) => (kind.to_string(), Vec::new()),
    };
    Preview { description, records, has_more: false }
}
