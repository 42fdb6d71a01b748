//! The messages about files, all of them given at run time.

crate::cobol::diagnostic::codes! {
    FILE_NOT_FOUND = "file-not-found",
    FILE_NOT_READY = "file-not-ready",
    END_OF_FILE = "end-of-file",
    INVALID_KEY = "invalid-key",
    FILE_LAYOUT = "file-layout",
    FILE_FAILED = "file-failed",
    LINE_CUT = "line-cut",
    INDEXED_READ_AS_RECORDS = "indexed-read-as-records",
    TEXT_READ_AS_RECORDS = "text-read-as-records",
    NAME_LEADS_OFF_DISK = "name-leads-off-disk",
}
