//! What the interpreter asks of a disk. `cobol` touches no host path, so `disk` implements these.

use std::io;

use rusqlite::Connection;

pub trait FileStore {
    /// Finds a file by the name that a program gives, and locks it against other processes.
    /// Never empties it.
    fn open(&mut self, name: &str, intent: OpenIntent) -> Result<OpenedFile, OpenError>;

    /// An empty file with no name, which is gone when it is dropped.
    fn temporary(&mut self) -> io::Result<Box<dyn FileHandle>>;
}

/// What a program means to do with a file that it opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpenIntent {
    Read,
    /// Change a file that exists.
    Update,
    UpdateOrCreate,
    /// Create a file, or write over what it holds.
    Replace,
}

pub struct OpenedFile {
    pub handle: Box<dyn FileHandle>,
    /// The same for every name of one file.
    pub identity: String,
    /// Whether this OPEN created it.
    pub is_new: bool,
    /// The name on the disk, when it stands in for one that leads off the disk.
    pub redirected_to: Option<String>,
    /// The file of the same name beside the program, if this one is used in its place.
    pub hides: Option<String>,
}

/// Why a file was not opened.
#[derive(Debug)]
pub enum OpenError {
    Missing {
        similar: Option<String>,
    },
    /// Another process has it open, and one of the two writes.
    InUse,
    /// The reason, as it follows "FILE cannot be opened:" in the message.
    Forbidden(String),
    /// The same, for a name that no file can have or that several have.
    BadName(String),
    /// Two paths off the disk mean this one file, and the run has read it as `read_as`.
    WouldOverwriteInput {
        read_as: String,
    },
    Failed(io::Error),
}

/// The bytes of one open file. Nothing here is buffered.
pub trait FileHandle {
    fn length(&mut self) -> io::Result<u64>;

    /// Fills `buffer`, unless the file ends first, and gives the count.
    fn read_at(&mut self, offset: u64, buffer: &mut [u8]) -> io::Result<usize>;

    fn write_at(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()>;

    /// Charges the quota before the file grows to `length`. It is cheap enough to call for each
    /// record.
    fn reserve(&mut self, length: u64) -> io::Result<()>;

    fn truncate(&mut self, length: u64) -> io::Result<()>;

    /// Changes all the bytes at once: a crash leaves either the old ones or the new.
    fn replace(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// The same file as a database.
    fn database(&mut self) -> io::Result<Connection>;
}

impl From<io::Error> for OpenError {
    fn from(error: io::Error) -> Self {
        Self::Failed(error)
    }
}

/// An error of the host in a beginner's words, in lower case.
pub fn describe_io_error(error: &io::Error) -> String {
    use io::ErrorKind::*;
    let words = match error.kind() {
        _ if error.get_ref().is_some() => return error.to_string(),
        PermissionDenied => "it is write-protected, or belongs to someone else",
        ReadOnlyFilesystem => "the disk is read-only",
        StorageFull | QuotaExceeded => "the disk is full",
        FileTooLarge => "the system allows no file so large",
        NotFound | NotADirectory => "its folder does not exist",
        InvalidFilename => "the name is too long",
        _ => return error.to_string().to_lowercase(),
    };
    words.into()
}
