//! A world with no files, a stopped clock and a console that remembers, for unit tests.

use std::io;

use super::check::{Checked, Options, check};
use super::diagnostic::Diagnostic;
use super::files::{FileHandle, FileStore, OpenError, OpenIntent, OpenedFile};
use super::host::{Clock, Console, Input, Library, Moment};
use super::machine::Environment;
use super::screen::Screen;
use super::span::{SourceFile, Sources};

/// Checks a program as the file `test.cob`.
pub fn checked(text: &str) -> Checked {
    checked_with(text, Options::default())
}

pub fn checked_with(text: &str, options: Options) -> Checked {
    check(SourceFile::new("test.cob", text), Vec::new(), options, &Void)
}

pub fn environment() -> Environment {
    Environment {
        files: Box::new(Void),
        clock: Box::new(Void),
        library: Box::new(Void),
        arguments: Vec::new(),
        switches: Vec::new(),
        debugging_sections: false,
    }
}

/// A console that has no input, and keeps output and notices together, in order.
#[derive(Default)]
pub struct Recorder {
    pub text: String,
}

impl Console for Recorder {
    fn write(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn write_error(&mut self, text: &str) {
        self.write(text);
    }

    fn notice(&mut self, notice: &Diagnostic, _: &Sources) {
        self.write(&format!("notice at {}: {}\n", notice.span.start, notice.message));
    }

    fn read_line(&mut self) -> Input {
        Input::Ended
    }

    fn screen(&mut self) -> Option<&mut Screen> {
        None
    }
}

/// A host with no copybooks, subprograms or data files, and with a stopped clock.
pub struct Void;

impl Library for Void {
    fn copybook(&self, _: &str, _: Option<&str>, _: &str) -> Result<Option<SourceFile>, String> {
        Ok(None)
    }

    fn subprogram(&self, _: &str, _: &str) -> Result<Option<SourceFile>, String> {
        Ok(None)
    }
}

impl FileStore for Void {
    fn open(&mut self, _: &str, _: OpenIntent) -> Result<OpenedFile, OpenError> {
        Err(OpenError::Missing { similar: None })
    }

    fn temporary(&mut self) -> io::Result<Box<dyn FileHandle>> {
        Err(io::ErrorKind::Unsupported.into())
    }
}

impl Clock for Void {
    fn now(&self) -> Moment {
        Moment {
            year: 1981,
            month: 4,
            day: 1,
            hour: 9,
            minute: 0,
            second: 0,
            hundredths: 0,
            minutes_east_of_utc: 0,
        }
    }
}
