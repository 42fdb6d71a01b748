//! What a beginner is told when a statement on a file fails, or loses data.

use super::fixed_layout::FixedLayout;
use super::print::MAX_LINES;
use super::relative::MAX_RELATIVE_BYTES;
use super::status::{Fault, Notice, Verb};
use super::{Assignment, FileSpec, OpenError, OpenMode, Organization, codes, describe_io_error};
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::span::Span;
use crate::text::printable_line;

/// The file and the statement that a message is about.
pub(super) struct Context<'a> {
    pub spec: &'a FileSpec,
    pub assignment: &'a Assignment,
    pub mode: Option<OpenMode>,
    pub relative_key: u64,
    pub area: &'a [u8],
    /// After a failure of the disk, how much of the file it holds.
    pub stored: Option<String>,
    pub span: Span,
}

/// A code, what is wrong, and what to do.
type Words = (Code, String, String);

const ADD_INVALID_KEY: &str = "Add an `INVALID KEY` phrase to say what the program should do then.";

impl Context<'_> {
    pub fn error(&self, fault: &Fault) -> Diagnostic {
        let (code, message, help) = self.words(fault);
        let message = format!("{message} (file status {:02})", fault.status(self.spec).0);
        let error = Diagnostic::error(code, self.span, printable_line(&message));
        if help.is_empty() { error } else { error.help(printable_line(&help)) }
    }

    pub fn notice(&self, notice: &Notice) -> Diagnostic {
        let (file, name, size) = (&self.spec.name, self.assignment.name(), self.spec.max_length);
        let (code, message, help) = match notice {
            Notice::LineCut { line, length } => {
                let line = match line {
                    0 => "the typed line".into(),
                    _ => format!("line {line} of `{name}`"),
                };
                (
                    codes::LINE_CUT,
                    format!("{line} has {length} characters, and was cut to the record's {size}"),
                    format!("Make the record of `{file}` as long as the longest line."),
                )
            }
            Notice::TextReadAsRecords => (
                codes::TEXT_READ_AS_RECORDS,
                format!(
                    "`{name}` is a text file, but is taken as raw records of {size} bytes, \
                     line ends and all"
                ),
                format!("Add `ORGANIZATION IS LINE SEQUENTIAL` to the `SELECT` of `{file}`."),
            ),
            Notice::IndexedReadAsRecords => (
                codes::INDEXED_READ_AS_RECORDS,
                format!("`{name}` is an indexed file, but is taken as raw records of {size} bytes"),
                format!("Add `ORGANIZATION IS INDEXED` and its keys to the `SELECT` of `{file}`."),
            ),
            Notice::RelativeReadAsRecords => (
                codes::FILE_LAYOUT,
                format!(
                    "`{name}` looks like a relative file, but is taken as raw records of {size} bytes"
                ),
                format!(
                    "If it is one, add `ORGANIZATION IS RELATIVE` to the `SELECT` of `{file}`."
                ),
            ),
            Notice::LinesAddedToRecords => (
                codes::FILE_LAYOUT,
                format!("`{name}` does not look like text, but lines of text are added to it"),
                format!(
                    "If it holds records, give `{file}` the organization that it was written with."
                ),
            ),
            Notice::AmbiguousLayout(FixedLayout::Headed) => (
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
            Notice::AmbiguousLayout(FixedLayout::Padded) => (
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
            Notice::AddedAfterCtrlZ => (
                codes::FILE_LAYOUT,
                format!("`{name}` has a Ctrl-Z in it, so `READ` will not reach the lines added"),
                "Reading a text file stops at a Ctrl-Z. Take it out of the file.".into(),
            ),
            Notice::Hides(hidden) => (
                codes::NAME_LEADS_OFF_DISK,
                format!("`{name}` on drive 0 is used, and not `{hidden}` beside the program"),
                format!("To use that one, rename the file on drive 0, or assign \"{hidden}\"."),
            ),
            Notice::Redirected(to) => (
                codes::NAME_LEADS_OFF_DISK,
                format!("`{name}` is not on the disk, so `{to}` on the disk is used instead"),
                format!(
                    "Assign the file to \"{to}\". Only `--host-files` lets a program go further."
                ),
            ),
        };
        Diagnostic::notice(code, self.span, printable_line(&message)).help(printable_line(&help))
    }

    fn words(&self, fault: &Fault) -> Words {
        let (file, name) = (&self.spec.name, self.assignment.name());
        let key = |message, help: &str| (codes::INVALID_KEY, message, help.into());
        let unready = |message, help: &str| (codes::FILE_NOT_READY, message, help.into());
        let layout = |message, help: &str| (codes::FILE_LAYOUT, message, help.into());
        let failed = |message, help: &str| (codes::FILE_FAILED, message, help.into());
        match fault {
            Fault::AtEnd => (
                codes::END_OF_FILE,
                format!("`{file}` has no more records to read"),
                "Add an `AT END` phrase to the `READ`, and stop reading when it runs.".into(),
            ),
            Fault::NoNextRecord => (
                codes::END_OF_FILE,
                format!("`{file}` has no next record: its last `READ` or `START` found none"),
                "Stop reading once `AT END` or `INVALID KEY` has run.".into(),
            ),
            Fault::NumberTooLong(number) => key(
                format!(
                    "the number of the next record, {number}, does not fit the key of `{file}`"
                ),
                "Give the `RELATIVE KEY` item more digits.",
            ),
            Fault::OutOfSequence => key(
                format!("{} is not higher than the last one written to `{file}`", self.key(0)),
                "Write the records in order of their keys, or use `ACCESS MODE IS RANDOM`.",
            ),
            Fault::KeyChanged => key(
                format!("{} is not that of the record last read from `{file}`", self.key(0)),
                "To change a record's key, `DELETE` the record and `WRITE` a new one.",
            ),
            Fault::Duplicate(number) => key(
                format!("`{file}` already has a record with {}", self.key(*number)),
                ADD_INVALID_KEY,
            ),
            Fault::NotFound(number) => {
                key(format!("`{file}` has no record for {}", self.key(*number)), ADD_INVALID_KEY)
            }
            Fault::OutOfBounds => key(
                format!("`{file}` cannot hold a record with that number"),
                &format!(
                    "Record numbers start at 1, must fit the `RELATIVE KEY` item, and may not \
                     take the file past {} GiB.",
                    MAX_RELATIVE_BYTES >> 30
                ),
            ),
            Fault::Denied(denial) => self.denial(denial),
            Fault::Layout(difference) => layout(
                format!("`{name}` {difference}"),
                "The file is as it was. Describe it as the program that wrote it does, or make it \
                 afresh with `OPEN OUTPUT`.",
            ),
            Fault::NewerFormat(version) => layout(
                format!("`{name}` is in format {version}, from a newer superpet than this"),
                "The file is as it was. Use the newer superpet to open it.",
            ),
            Fault::Damaged(damage) => failed(
                format!("`{name}` is damaged: {damage}"),
                "Put back a copy of the file, or make it afresh with `OPEN OUTPUT`.",
            ),
            Fault::Io(error) => {
                let stored = self.stored.as_ref().map(|stored| format!("; {stored}"));
                let stored = stored.unwrap_or_default();
                failed(format!("`{name}` failed: {}{stored}", describe_io_error(error)), "")
            }
            Fault::ClosedWithLock => unready(
                format!("`{file}` was closed `WITH LOCK`, so this run cannot open it again"),
                "Leave `WITH LOCK` out of the `CLOSE`.",
            ),
            Fault::AlreadyOpen => unready(
                format!("`{file}` is already open"),
                "Open a file once, outside any loop, and `CLOSE` it before opening it again.",
            ),
            Fault::NotOpen(Verb::Close) => unready(
                format!("`{file}` cannot be closed, because it is not open"),
                "Close a file once for each time that it is opened.",
            ),
            Fault::NotOpen(verb) => unready(
                format!("`{file}` is not open, so `{}` cannot use it", verb.name()),
                &format!("First `OPEN {} {file}`.", verb.mode().name()),
            ),
            Fault::WrongMode(verb) => {
                let mode = self.mode.map_or("", OpenMode::name);
                let help = match (verb, self.mode) {
                    (Verb::Write, Some(OpenMode::InputOutput)) => {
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
            Fault::NotJustRead(verb) => unready(
                format!(
                    "`{}` works on the record just read from `{file}`, and there is none",
                    verb.name()
                ),
                &format!("Put a `READ` that finds a record before each `{}`.", verb.name()),
            ),
            Fault::WrongLength(length) => {
                let (least, most) = (self.spec.min_length, self.spec.max_length);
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
            Fault::RewriteChangesLength { read, given } => layout(
                format!("a record of {given} bytes cannot replace one of {read} in `{file}`"),
                "In a sequential file `REWRITE` must keep the length of the record.",
            ),
            Fault::BadLinage => layout(
                format!("the `LINAGE` of `{file}` does not describe a page"),
                &format!(
                    "The body needs 1 to {MAX_LINES} lines, and the `FOOTING` is one of them."
                ),
            ),
            Fault::TooFar(lines) => failed(
                format!("`{file}` cannot advance {lines} lines"),
                &format!("One `WRITE` advances at most {MAX_LINES}."),
            ),
        }
    }

    fn denial(&self, denial: &OpenError) -> Words {
        let (file, name) = (&self.spec.name, self.assignment.name());
        let failed = |reason: &str, help: &str| {
            (codes::FILE_FAILED, format!("`{name}` cannot be opened: {reason}"), help.into())
        };
        match denial {
            OpenError::Missing { similar } => (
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
            OpenError::BadName(_) if name.is_empty() => (
                codes::FILE_FAILED,
                format!("`{file}` cannot be opened, because its name on the disk is blank"),
                "Give the name in the `ASSIGN` clause, or move it to its item before the `OPEN`."
                    .into(),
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

    fn key(&self, number: usize) -> String {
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

impl Verb {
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

    /// The plainest mode that allows it.
    fn mode(self) -> OpenMode {
        match self {
            Self::Read | Self::Start | Self::Close => OpenMode::Input,
            Self::Write => OpenMode::Output,
            Self::Rewrite | Self::Delete => OpenMode::InputOutput,
        }
    }
}
