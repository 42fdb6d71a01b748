//! An open file, by the way that it is stored, and the operations that several of those ways share.

use super::error::{FileError, FileResult};
use super::framing::StoredCount;
use super::indexed::IndexedFile;
use super::print::Printer;
use super::relative::RelativeFile;
use super::sequential::SequentialFile;
use super::status::RecordRead;
use super::text_reader::TextReader;
use super::text_writer::TextWriter;
use super::{FileSpec, KeyRelation, ReadDirection};

pub(super) enum Backend {
    /// An OPTIONAL file that is not there, opened INPUT.
    Absent,
    Sequential(SequentialFile),
    /// A text file opened INPUT or I-O.
    TextInput(TextReader),
    /// A text file opened OUTPUT or EXTEND, or the printer.
    TextOutput {
        printer: Printer,
        writer: TextWriter,
    },
    Relative(RelativeFile),
    Indexed(IndexedFile),
    Terminal(Printer),
    Keyboard,
}

impl Backend {
    /// Puts on the disk all that has been written.
    pub fn flush(&mut self) -> FileResult<()> {
        match self {
            Self::Sequential(SequentialFile { buffer, .. })
            | Self::TextOutput { writer: TextWriter { buffer, .. }, .. }
            | Self::Relative(RelativeFile { buffer, .. }) => Ok(buffer.borrow_mut().flush()?),
            Self::TextInput(file) => file.flush(),
            Self::Indexed(file) => file.map.borrow_mut().commit(),
            Self::Absent | Self::Terminal(_) | Self::Keyboard => Ok(()),
        }
    }

    /// How much is on the disk after a failure, if the disk will say.
    pub fn stored(&self) -> Option<StoredCount> {
        match self {
            Self::Sequential(SequentialFile { buffer, .. })
            | Self::TextOutput { writer: TextWriter { buffer, .. }, .. }
            | Self::Relative(RelativeFile { buffer, .. }) => buffer.borrow_mut().stored().ok(),
            Self::TextInput(file) => file.stored().ok(),
            Self::Indexed(file) => file.map.borrow_mut().stored().ok(),
            Self::Absent | Self::Terminal(_) | Self::Keyboard => None,
        }
    }

    /// READ NEXT or PREVIOUS: reads the nearest record that stands in `relation` to the last one
    /// found. A relative file stores its number in `relative_key`.
    pub fn read_in_key_order(
        &mut self,
        spec: &FileSpec,
        relation: KeyRelation,
        area: &mut [u8],
        relative_key: &mut u64,
    ) -> FileResult<RecordRead> {
        let is_found = match self {
            Self::Indexed(indexed) => indexed.step(relation)?,
            Self::Relative(relative) => relative.seek(relation, relative.current)?,
            Self::Absent
            | Self::Sequential(_)
            | Self::TextInput(_)
            | Self::TextOutput { .. }
            | Self::Terminal(_)
            | Self::Keyboard => false,
        };
        if !is_found {
            return Err(FileError::AtEnd);
        }
        if let Self::Relative(relative) = self {
            if relative.current > spec.largest_relative_key() {
                return Err(FileError::NumberTooLong(relative.current));
            }
            *relative_key = relative.current;
        }
        self.fetch(area, relation.direction())
    }

    /// Finds a record: in an indexed file by the `value` of key number `key`, and in a relative
    /// file by its `number`.
    pub fn seek(
        &mut self,
        key: usize,
        relation: KeyRelation,
        value: &[u8],
        number: u64,
    ) -> FileResult<()> {
        let is_found = match self {
            Self::Indexed(indexed) => !value.is_empty() && indexed.seek(key, relation, value)?,
            Self::Relative(relative) => relative.seek(relation, number)?,
            Self::Absent
            | Self::Sequential(_)
            | Self::TextInput(_)
            | Self::TextOutput { .. }
            | Self::Terminal(_)
            | Self::Keyboard => false,
        };
        if is_found { Ok(()) } else { Err(FileError::NotFound(key)) }
    }

    /// Reads the record last found. The status looks ahead in `direction` for a duplicate key.
    pub fn fetch(&mut self, area: &mut [u8], direction: ReadDirection) -> FileResult<RecordRead> {
        match self {
            Self::Indexed(indexed) => indexed.fetch(area, direction),
            Self::Relative(relative) => relative.fetch(area).map(RecordRead::ok),
            Self::Absent
            | Self::Sequential(_)
            | Self::TextInput(_)
            | Self::TextOutput { .. }
            | Self::Terminal(_)
            | Self::Keyboard => Err(FileError::AtEnd),
        }
    }

    pub fn printer(&self) -> Option<&Printer> {
        match self {
            Self::TextOutput { printer, .. } | Self::Terminal(printer) => Some(printer),
            Self::Absent
            | Self::Sequential(_)
            | Self::TextInput(_)
            | Self::Relative(_)
            | Self::Indexed(_)
            | Self::Keyboard => None,
        }
    }

    /// Lets `work` print, if the file is printed on, and sends the text to the file or to `shown`.
    /// If the file does not take it, the printer is put back as it was, so that the WRITE can be
    /// retried.
    pub fn print(
        &mut self,
        shown: &mut Vec<u8>,
        work: impl FnOnce(&mut Printer) -> FileResult<()>,
    ) -> FileResult<()> {
        match self {
            Self::TextOutput { printer, writer } => {
                let before = printer.state();
                let printed = work(printer).and_then(|()| writer.add(&printer.text));
                printer.text.clear();
                printed.inspect_err(|_| printer.restore(before))
            }
            Self::Terminal(printer) => {
                let printed = work(printer);
                shown.append(&mut printer.text);
                printed
            }
            Self::Absent
            | Self::Sequential(_)
            | Self::TextInput(_)
            | Self::Relative(_)
            | Self::Indexed(_)
            | Self::Keyboard => Ok(()),
        }
    }
}
