//! A program that is handed in, with all that it needs besides the lesson's disk.

use crate::cobol::check::Options;
use crate::cobol::span::SourceFile;
use crate::disk::Disk;

/// What messages call the program that is submitted.
pub(super) const ANSWER_FILE: &str = "answer.cob";

#[derive(Clone, Debug)]
pub struct Answer {
    pub(super) program: SourceFile,
    pub(super) options: Options,
    /// Subprograms and copybooks that are found in place of the files of their names.
    pub(super) texts: Vec<SourceFile>,
    /// Where others are looked for, after the lesson's disk.
    pub(super) disk: Option<Disk>,
}

impl Answer {
    /// Of `options` only the format counts. A program is marked in the dialect that it declares.
    pub fn new(program: &str, options: Options) -> Self {
        Self::of_file(SourceFile::new(ANSWER_FILE, program), Options { dialect: None, ..options })
    }

    pub(super) fn of_file(program: SourceFile, options: Options) -> Self {
        Self { program, options, texts: Vec::new(), disk: None }
    }

    pub fn with_texts(self, texts: Vec<SourceFile>) -> Self {
        Self { texts, ..self }
    }

    pub fn with_disk(self, disk: &Disk) -> Self {
        Self { disk: Some(disk.clone()), ..self }
    }

    /// The same answer, with `file` in place of the one of its name.
    pub(super) fn with_file(&self, file: SourceFile) -> Self {
        let mut changed = self.clone();
        match file.name == self.program.name {
            true => changed.program = file,
            false => changed.texts.insert(0, file),
        }
        changed
    }
}
