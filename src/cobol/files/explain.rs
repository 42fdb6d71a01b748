//! What a beginner is told when a statement on a file fails, or loses data.

use super::error::{FileError, FileNotice, FileVerb};
use super::fixed_layout::FixedLayout;
use super::print::MAX_LINES;
use super::relative::MAX_RELATIVE_BYTES;
use super::{Assignment, FileSpec, OpenError, OpenMode, Organization, codes, describe_io_error};
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::span::Span;
use crate::text::printable_line;

/// The file and the statement that a message is about.
pub(super) struct MessageContext<'a> {
    pub spec: &'a FileSpec,
    pub assignment: &'a Assignment,
    pub mode: Option<OpenMode>,
    pub relative_key: u64,
    pub area: &'a [u8],
    /// After a failure of the disk, how much of the file it holds.
    pub stored: Option<String>,
    pub span: Span,
}

struct Wording {
    code: Code,
    /// What is wrong.
    message: String,
    /// What to do about it. Empty if there is nothing to say.
    help: String,
}

impl Wording {
    fn new(code: Code, message: String, help: impl Into<String>) -> Self {
        Self { code, message, help: help.into() }
    }
}

const ADD_INVALID_KEY: &str = "Add an `INVALID KEY` phrase to say what the program should do then.";

impl MessageContext<'_> {
    pub fn error(&self, error: &FileError) -> Diagnostic {
        let Wording { code, message, help } = self.wording(error);
        let message = format!("{message} (file status {:02})", error.status(self.spec).0);
        let error = Diagnostic::error(code, self.span, printable_line(&message));
        if help.is_empty() { error } else { error.help(printable_line(&help)) }
    }

    pub fn notice(&self, notice: &FileNotice) -> Diagnostic {
        let file = &self.spec.name;
        let name = self.assignment.name();
        let size = self.spec.max_length;
        let Wording { code, message, help } = match notice {
            FileNotice::LineCut { line, length } => {
                let line = match line {
                    None => "the typed line".into(),
                    Some(line) => format!("line {line} of `{name}`"),
                };
                Wording::new(
                    codes::LINE_CUT,
                    format!("{line} has {length} characters, and was cut to the record's {size}"),
                    format!("Make the record of `{file}` as long as the longest line."),
                )
            }
            FileNotice::TextReadAsRecords => Wording::new(
                codes::TEXT_READ_AS_RECORDS,
                format!(
                    "`{name}` is a text file, but is taken as raw records of {size} bytes, \
                     line ends and all"
                ),
                format!("Add `ORGANIZATION IS LINE SEQUENTIAL` to the `SELECT` of `{file}`."),
            ),
            FileNotice::IndexedReadAsRecords => Wording::new(
                codes::INDEXED_READ_AS_RECORDS,
                format!("`{name}` is an indexed file, but is taken as raw records of {size} bytes"),
                format!("Add `ORGANIZATION IS INDEXED` and its keys to the `SELECT` of `{file}`."),
            ),
            FileNotice::RelativeReadAsRecords => Wording::new(
                codes::FILE_LAYOUT,
                format!(
                    "`{name}` looks like a relative file, but is taken as raw records of {size} bytes"
                ),
                format!(
                    "If it is one, add `ORGANIZATION IS RELATIVE` to the `SELECT` of `{file}`."
                ),
            ),
            FileNotice::LinesAddedToRecords => Wording::new(
                codes::FILE_LAYOUT,
                format!("`{name}` does not look like text, but lines of text are added to it"),
                format!(
                    "If it holds records, give `{file}` the organization that it was written with."
                ),
            ),
            FileNotice::AmbiguousLayout(FixedLayout::Headed) => Wording::new(
                codes::FILE_LAYOUT,
                format!(
                    "each record of `{name}` starts with four bytes that may be data, but they \
                     are taken as its length"
                ),
                format!(
                    "If they are data, describe the record of `{file}` at its full length, \
                     starting with a `FILLER` or a binary item."
                ),
            ),
            FileNotice::AmbiguousLayout(FixedLayout::Padded) => Wording::new(
                codes::FILE_LAYOUT,
                format!(
                    "each record of `{name}` starts with four bytes that may be its length, but \
                     they are taken as data"
                ),
                format!(
                    "If a program with a shorter record wrote the file, describe the record of \
                     `{file}` as that one does."
                ),
            ),
            FileNotice::AddedAfterCtrlZ => Wording::new(
                codes::FILE_LAYOUT,
                format!("`{name}` has a Ctrl-Z in it, so `READ` will not reach the lines added"),
                "Reading a text file stops at a Ctrl-Z. Take it out of the file.",
            ),
            FileNotice::Hides(hidden) => Wording::new(
                codes::NAME_LEADS_OFF_DISK,
                format!("`{name}` on drive 0 is used, and not `{hidden}` beside the program"),
                format!("To use that one, rename the file on drive 0, or assign \"{hidden}\"."),
            ),
            FileNotice::Redirected(to) => Wording::new(
                codes::NAME_LEADS_OFF_DISK,
                format!("`{name}` is not on the disk, so `{to}` on the disk is used instead"),
                format!(
                    "Assign the file to \"{to}\". Only `--host-files` lets a program go further."
                ),
            ),
        };
        Diagnostic::notice(code, self.span, printable_line(&message)).help(printable_line(&help))
    }

    fn wording(&self, error: &FileError) -> Wording {
        let file = &self.spec.name;
        let name = self.assignment.name();
        let key = |message, help: &str| Wording::new(codes::INVALID_KEY, message, help);
        let unready = |message, help: &str| Wording::new(codes::FILE_NOT_READY, message, help);
        let layout = |message, help: &str| Wording::new(codes::FILE_LAYOUT, message, help);
        let failed = |message, help: &str| Wording::new(codes::FILE_FAILED, message, help);
        match error {
            FileError::AtEnd => Wording::new(
                codes::END_OF_FILE,
                format!("`{file}` has no more records to read"),
                "If a last record should have ended the loop, check the test after `UNTIL`. \
                 Otherwise add an `AT END` phrase to the `READ`, and stop reading when it runs.",
            ),
            FileError::NoNextRecord => Wording::new(
                codes::END_OF_FILE,
                format!("`{file}` has no next record: its last `READ` or `START` found none"),
                "Stop reading once `AT END` or `INVALID KEY` has run.",
            ),
            FileError::NumberTooLong(number) => key(
                format!(
                    "the number of the next record, {number}, does not fit the key of `{file}`"
                ),
                "Give the `RELATIVE KEY` item more digits.",
            ),
            FileError::OutOfSequence => key(
                format!(
                    "{} is not higher than the last one written to `{file}`",
                    self.describe_key(0)
                ),
                "Write the records in order of their keys, or use `ACCESS MODE IS RANDOM`.",
            ),
            FileError::KeyChanged => key(
                format!(
                    "{} is not that of the record last read from `{file}`",
                    self.describe_key(0)
                ),
                "To change a record's key, `DELETE` the record and `WRITE` a new one.",
            ),
            FileError::Duplicate(number) => key(
                format!("`{file}` already has a record with {}", self.describe_key(*number)),
                ADD_INVALID_KEY,
            ),
            FileError::NotFound(number) => key(
                format!("`{file}` has no record for {}", self.describe_key(*number)),
                ADD_INVALID_KEY,
            ),
            FileError::OutOfBounds => key(
                format!("`{file}` cannot hold a record with that number"),
                &format!(
                    "Record numbers start at 1, must fit the `RELATIVE KEY` item, and may not \
                     take the file past {} GiB.",
                    MAX_RELATIVE_BYTES >> 30
                ),
            ),
            FileError::CannotOpen(open_error) => self.open_wording(open_error),
            FileError::Layout(difference) => layout(
                format!("`{name}` {difference}"),
                "The file is as it was. Describe it as the program that wrote it does, or make it \
                 afresh with `OPEN OUTPUT`.",
            ),
            FileError::NewerFormat(version) => layout(
                format!("`{name}` is in format {version}, from a newer superpet than this"),
                "The file is as it was. Use the newer superpet to open it.",
            ),
            FileError::Damaged(damage) => failed(
                format!("`{name}` is damaged: {damage}"),
                "Put back a copy of the file, or make it afresh with `OPEN OUTPUT`.",
            ),
            FileError::Io(error) => {
                let stored = self.stored.as_ref().map(|stored| format!("; {stored}"));
                let stored = stored.unwrap_or_default();
                failed(format!("`{name}` failed: {}{stored}", describe_io_error(error)), "")
            }
            FileError::ClosedWithLock => unready(
                format!("`{file}` was closed `WITH LOCK`, so this run cannot open it again"),
                "Leave `WITH LOCK` out of the `CLOSE`.",
            ),
            FileError::AlreadyOpen => unready(
                format!("`{file}` is already open"),
                "Open a file once, outside any loop, and `CLOSE` it before opening it again.",
            ),
            FileError::NotOpen(FileVerb::Close) => unready(
                format!("`{file}` cannot be closed, because it is not open"),
                "Close a file once for each time that it is opened.",
            ),
            FileError::NotOpen(verb) => unready(
                format!("`{file}` is not open, so `{}` cannot use it", verb.name()),
                &format!("First `OPEN {} {file}`.", verb.mode().name()),
            ),
            FileError::WrongMode(verb) => {
                let mode = self.mode.map_or("", OpenMode::name);
                let help = match (verb, self.mode) {
                    (FileVerb::Write, Some(OpenMode::InputOutput)) => {
                        "Use `REWRITE` to change the record last read, or `OPEN EXTEND` to add \
                         records at the end."
                            .into()
                    }
                    _ => format!("`{}` needs `OPEN {} {file}`.", verb.name(), verb.mode().name()),
                };
                unready(
                    format!("`{file}` is open for `{mode}`, which allows no `{}`", verb.name()),
                    &help,
                )
            }
            FileError::NotJustRead(verb) => unready(
                format!(
                    "`{}` works on the record just read from `{file}`, and there is none",
                    verb.name()
                ),
                &format!("Put a `READ` that finds a record before each `{}`.", verb.name()),
            ),
            FileError::WrongLength(length) => {
                let FileSpec { min_length: least, max_length: most, .. } = *self.spec;
                let help = match length {
                    _ if !(least..=most).contains(length) => {
                        format!("Its `FD` allows from {least} to {most} bytes.")
                    }
                    _ if self.spec.is_keyed() => {
                        "A record must be long enough for its keys.".into()
                    }
                    _ => format!("A record of varying length has at most {} bytes.", u16::MAX),
                };
                layout(format!("a record of {length} bytes cannot be written to `{file}`"), &help)
            }
            FileError::RewriteChangesLength { read, given } => layout(
                format!("a record of {given} bytes cannot replace one of {read} in `{file}`"),
                "In a sequential file `REWRITE` must keep the length of the record.",
            ),
            FileError::BadLinage => layout(
                format!("the `LINAGE` of `{file}` does not describe a page"),
                &format!(
                    "The body needs 1 to {MAX_LINES} lines, and the `FOOTING` is one of them."
                ),
            ),
            FileError::TooFar(lines) => failed(
                format!("`{file}` cannot advance {lines} lines"),
                &format!("One `WRITE` advances at most {MAX_LINES}."),
            ),
        }
    }

    fn open_wording(&self, open_error: &OpenError) -> Wording {
        let file = &self.spec.name;
        let name = self.assignment.name();
        let failed = |reason: &str, help: &str| {
            Wording::new(codes::FILE_FAILED, format!("`{name}` cannot be opened: {reason}"), help)
        };
        match open_error {
            OpenError::Missing { similar } => Wording::new(
                codes::FILE_NOT_FOUND,
                format!("there is no file called `{name}` on the disk"),
                match similar {
                    Some(similar) => format!("Did you mean `{similar}`?"),
                    None => format!(
                        "Put the file on the disk, or create it with `OPEN OUTPUT`. If the program \
                         can do without it, write `SELECT OPTIONAL {file}`."
                    ),
                },
            ),
            OpenError::BadName(_) if name.is_empty() => Wording::new(
                codes::FILE_FAILED,
                format!("`{file}` cannot be opened, because its name on the disk is blank"),
                "Give the name in the `ASSIGN` clause, or move it to its item before the `OPEN`.",
            ),
            OpenError::InUse => {
                failed("another program has it open", "Try again when that one has closed it.")
            }
            OpenError::Forbidden(reason) | OpenError::BadName(reason) => failed(reason, ""),
            OpenError::WouldOverwriteInput { read_as } => failed(
                &format!("on this disk it is the same file as `{read_as}`, and would overwrite it"),
                "A path that leads off the disk means its last part. Give the two files \
                 different names.",
            ),
            OpenError::Failed(error) => failed(&describe_io_error(error), ""),
        }
    }

    /// Names key `number` with its present value, such as `the key "A17"`.
    fn describe_key(&self, number: usize) -> String {
        if let Organization::Relative { .. } = self.spec.organization {
            return format!("the number {}", self.relative_key);
        }
        let kind = if number == 0 { "key" } else { "alternate key" };
        match self.spec.keys().get(number).and_then(|key| self.area.get(key.range())) {
            Some(value) => format!("the {kind} \"{}\"", printable_line(value)),
            None => format!("that {kind}"),
        }
    }
}

impl FileVerb {
    fn name(self) -> &'static str {
        match self {
            Self::Read => "READ",
            Self::Start => "START",
            Self::Write => "WRITE",
            Self::Rewrite => "REWRITE",
            Self::Delete => "DELETE",
            Self::Close => "CLOSE",
        }
    }

    /// The open mode to suggest for this verb.
    fn mode(self) -> OpenMode {
        match self {
            Self::Read | Self::Start | Self::Close => OpenMode::Input,
            Self::Write => OpenMode::Output,
            Self::Rewrite | Self::Delete => OpenMode::InputOutput,
        }
    }
}
