//! The start of any file, fit to show: lines of text, or the records of a data file.

use std::io::{self, Read};
use std::rc::Rc;

use super::medium::{Claim, HostFile, MemoryFile};
use super::{Content, DiskError, Place};
use crate::cobol::files::{Medium, survey};
use crate::text::{self, Encoding, NotText, printable, printable_line};

/// How much of a file that is not in records is looked at.
const SAMPLE: u64 = 256 << 10;

/// The width at which a file with no line ends is shown.
const ROW: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Preview {
    /// Such as "text, UTF-8" or "relative, records of 60 bytes".
    pub description: String,
    /// Printable, one line each.
    pub records: Vec<String>,
}

impl Place {
    /// Up to `count` lines or records.
    pub fn preview(&self, count: usize) -> Result<Preview, DiskError> {
        let (medium, mut start): (Box<dyn Medium>, _) = match &self.content {
            Content::ReadOnly(bytes) => (Box::new(MemoryFile::new(bytes.clone())), bytes.to_vec()),
            Content::Host(path) => {
                let file = super::open_plain(path, &self.name)?;
                let open = || -> io::Result<(Box<dyn Medium>, _)> {
                    let mut start = Vec::new();
                    (&file).take(SAMPLE).read_to_end(&mut start)?;
                    let claim = Some(Rc::new(Claim::new(path)?));
                    Ok((Box::new(HostFile::new(file, claim, Rc::default())?), start))
                };
                open().map_err(DiskError::reading(&self.name))?
            }
        };
        if let Some(survey) = survey(medium, count) {
            let show = |(number, record): &(u64, Vec<u8>)| {
                format!("{number:>4}  {}", printable_line(record).trim_end())
            };
            let records = survey.records.iter().map(show).collect();
            return Ok(Preview { description: survey.description, records });
        }
        if start.len() as u64 == SAMPLE && !Encoding::of_start(&start).is_utf16() {
            // The sample may end inside a character.
            start.truncate(memchr::memrchr(b'\n', &start).map_or(start.len(), |end| end + 1));
        }
        Ok(preview_bytes(&start, count))
    }
}

fn preview_bytes(bytes: &[u8], count: usize) -> Preview {
    let description = match text::decode(bytes) {
        Ok(decoded) if decoded.text.contains('\n') || bytes.len() <= ROW => {
            let show = |line: &str| printable(line.as_bytes()).replace('\x0C', "");
            let records = decoded.text.lines().take(count).map(show).collect();
            let description = format!("text, {}", decoded.form.encoding.name());
            return Preview { description, records };
        }
        Ok(_) | Err(NotText::Binary) => format!("raw bytes, shown {ROW} to a line"),
        Err(kind) => return Preview { description: kind.to_string(), records: Vec::new() },
    };
    let records = bytes.chunks(ROW).take(count).map(|row| printable_line(row).into()).collect();
    Preview { description, records }
}
