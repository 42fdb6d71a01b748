//! The copybooks that a program was given, so that it can be read again without the host.

use crate::cobol::host::Library;
use crate::cobol::span::{FileId, SourceFile, Sources};

/// What a COPY statement in the file `from` asked for, and the file that it got.
pub struct FoundCopybook {
    pub name: String,
    pub library: Option<String>,
    pub from: FileId,
    pub file: FileId,
}

/// A library that has these copybooks and nothing else.
pub struct FoundCopybooks<'a> {
    pub sources: &'a Sources,
    pub copybooks: &'a [FoundCopybook],
}

impl Library for FoundCopybooks<'_> {
    fn copybook(
        &self,
        name: &str,
        library: Option<&str>,
        from: &str,
    ) -> Result<Option<SourceFile>, String> {
        let found = self.copybooks.iter().find(|it| {
            it.name == name
                && it.library.as_deref() == library
                && self.sources.file(it.from).name == from
        });
        Ok(found.map(|found| self.sources.file(found.file).clone()))
    }

    fn subprogram(&self, _: &str, _: &str) -> Result<Option<SourceFile>, String> {
        Ok(None)
    }
}
