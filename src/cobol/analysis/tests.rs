//! What the tests of analysis and lowering share: small programs, built from their parts.

use std::ops::Range;

use super::{DataFile, Item, ItemId, Model};
use crate::cobol::check::Checked;
use crate::cobol::diagnostic::Code;
use crate::cobol::testing::checked;

/// The text of each part of a program, without its header.
#[derive(Clone, Copy, Default)]
pub struct Sample<'a> {
    pub special_names: &'a str,
    pub selects: &'a str,
    pub files: &'a str,
    /// Working storage. Further sections may follow, with their headers.
    pub data: &'a str,
    pub statements: &'a str,
}

pub fn data(data: &str) -> Sample<'_> {
    Sample { data, ..Sample::default() }
}

pub fn special_names(special_names: &str) -> Sample<'_> {
    Sample { special_names, ..Sample::default() }
}

pub fn file<'a>(selects: &'a str, files: &'a str) -> Sample<'a> {
    Sample { selects, files, ..Sample::default() }
}

impl<'a> Sample<'a> {
    pub fn data(self, data: &'a str) -> Self {
        Self { data, ..self }
    }

    pub fn doing(self, statements: &'a str) -> Self {
        Self { statements, ..self }
    }

    fn check(self) -> Checked {
        let Self { special_names, selects, files, data, statements } = self;
        checked(&format!(
            "program-id. sample.\n\
             environment division.\nconfiguration section.\nspecial-names.\n{special_names}\n\
             input-output section.\nfile-control.\n{selects}\n\
             data division.\nfile section.\n{files}\nworking-storage section.\n{data}\n\
             procedure division.\n{statements}\n"
        ))
    }

    /// Asserts that there is no error.
    #[track_caller]
    pub fn accepted(self) -> Checked {
        let checked = self.check();
        assert!(!checked.is_refused(), "{:#?}", checked.diagnostics);
        checked
    }

    #[track_caller]
    pub fn model(self) -> Model {
        self.accepted().model
    }

    /// Asserts that there is exactly one error, with this code and at text that starts with
    /// `culprit`, and gives its help.
    #[track_caller]
    pub fn refused(self, code: Code, culprit: &str) -> String {
        let checked = self.check();
        let errors: Vec<_> = checked.diagnostics.iter().filter(|found| found.is_error()).collect();
        assert!(matches!(errors[..], [only] if only.code == code), "{errors:#?}");
        let blamed = checked.sources.text(errors[0].span);
        assert!(blamed.starts_with(culprit), "`{blamed}` is blamed, and not `{culprit}`");
        errors[0].help.clone().unwrap_or_default()
    }
}

impl Model {
    fn id_of(&self, name: &str) -> ItemId {
        (0..self.items.len()).map(ItemId::new).find(|&id| self.item_name(id) == name).unwrap()
    }

    /// The first item of this name.
    pub fn named(&self, name: &str) -> &Item {
        &self[self.id_of(name)]
    }

    /// Where the first occurrence of an item lies within its record.
    pub fn bytes_of(&self, name: &str) -> Range<usize> {
        let item = self.named(name);
        let start = item.offset - self[self.record_of(self.id_of(name))].offset;
        start..start + item.size
    }

    pub fn first_file(&self) -> &DataFile {
        &self.files[0]
    }
}
