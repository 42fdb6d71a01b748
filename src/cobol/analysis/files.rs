//! Files, each from its SELECT and its FD.
//!
//! A file is declared with its records before the other data. Its keys, status and other clauses
//! may name items of any section, so they are finished after all the data.

use rustc_hash::{FxHashMap, FxHashSet};

use super::entries::{DataSection, UnfinishedEntry};
use super::layout::Address;
use super::names::Scope;
use super::{
    AccessKind, Analyzer, Area, DataFile, DataFileId, ExternalName, Linage, Mention, Place, Symbol,
    codes,
};
use crate::cobol::diagnostic::{Diagnostic, nearest};
use crate::cobol::files::{Assignment, RecordKey};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    self, Access, Device, FileDescription, FileName, Organization, QualifiedName, Reference, Select,
};

const MAX_RECORD_LENGTH: usize = 65_535;

/// The record area of a report file that does not say how long its lines are.
const REPORT_LINE_LENGTH: usize = 256;

/// A file whose clauses wait for the items that they name.
#[derive(Clone, Copy)]
pub(super) struct DeclaredFile<'t> {
    id: DataFileId,
    select: &'t Select,
    description: &'t FileDescription,
}

/// The record that WRITE, REWRITE or RELEASE names.
pub struct FileRecord {
    pub file: DataFileId,
    pub place: Place,
}

impl Analyzer<'_> {
    pub(super) fn declare_files<'t>(
        &mut self,
        tree: &'t ast::Program,
        unfinished: &mut Vec<UnfinishedEntry<'t>>,
    ) -> Vec<DeclaredFile<'t>> {
        let selects = &tree.environment.files;
        let descriptions = &tree.data.files;
        let described: FxHashSet<_> = descriptions.iter().map(|fd| &fd.name.text).collect();
        let mut lacking_fd: Vec<&Select> =
            selects.iter().filter(|select| !described.contains(&select.name.text)).collect();
        // Of two with one name, the first is meant.
        let selects: FxHashMap<_, _> = selects.iter().rev().map(|it| (&it.name.text, it)).collect();
        let mut files = Vec::new();
        for description in descriptions {
            match selects.get(&description.name.text) {
                Some(select) => files.push(self.declare_file(select, description, unfinished)),
                None => self.lacks_select(description, &mut lacking_fd),
            }
        }
        for select in lacking_fd {
            if self.mark_damaged(&select.name) {
                let name = self.spelling(select.name.span);
                let help = format!(
                    "Describe it in the `FILE SECTION`: `FD {name}.` and then a level 01 entry for its record."
                );
                self.bad_file_description::<()>(
                    select.name.span,
                    &format!("`{name}` has a `SELECT`, but no `FD`"),
                    &help,
                );
            }
        }
        self.allocate_record_areas(&files, &tree.environment.same_record_areas);
        files
    }

    /// Reports an FD with no SELECT. If one of `lacking_fd` was probably meant, it is taken out, so
    /// that one slip draws one error.
    fn lacks_select(&mut self, description: &FileDescription, lacking_fd: &mut Vec<&Select>) {
        let span = description.name.span;
        let name = self.spelling(span);
        let error = Diagnostic::error(
            codes::FILE_DESCRIPTION,
            span,
            format!("no `SELECT` names the file `{name}`"),
        );
        let meant = nearest(name, lacking_fd.iter().map(|select| select.name.text.as_str()));
        let meant = lacking_fd
            .iter()
            .position(|select| lacking_fd.len() == 1 || Some(select.name.text.as_str()) == meant);
        let error = match meant.map(|index| lacking_fd.remove(index)) {
            Some(select) => {
                self.current_program().damaged_names.insert(select.name.text.clone());
                let selected = self.spelling(select.name.span);
                error
                    .help("The `FD` and the `SELECT` must give the same name.")
                    .related(select.name.span, "this file has no `FD`")
                    .fix(span, selected)
            }
            None => error.help(format!(
                "Under `FILE-CONTROL`, add `SELECT {name} ASSIGN TO \"name-on-disk\".`"
            )),
        };
        if self.mark_damaged(&description.name) {
            self.diagnostics.push(error);
        }
        let names =
            description.entries.iter().filter_map(|entry| Some(entry.name.as_ref()?.text.clone()));
        self.current_program().damaged_names.extend(names);
    }

    fn declare_file<'t>(
        &mut self,
        select: &'t Select,
        description: &'t FileDescription,
        unfinished: &mut Vec<UnfinishedEntry<'t>>,
    ) -> DeclaredFile<'t> {
        let id = DataFileId::new(self.model.files.len());
        let FileDescription { is_global, is_external, is_sort, .. } = *description;
        let declaration =
            self.declare(&description.name, Scope { owner: None, is_global }, Symbol::File(id));
        self.model.uses.push(Mention { span: select.name.span, declaration });
        let is_same = |file: &DataFile| {
            file.is_external && self.model[file.declaration].name == select.name.text
        };
        let shared = is_external.then(|| self.model.files.iter().position(is_same)).flatten();
        let connector = shared.map_or(id, DataFileId::new);
        self.model.files.push(DataFile {
            declaration,
            program: self.program,
            connector,
            is_sort,
            is_optional: select.is_optional,
            is_external,
            organization: select.organization,
            access: select.access,
            host_name: ExternalName::Fixed(Assignment::Disk(
                self.spelling(select.name.span).into(),
            )),
            records: Vec::new(),
            area: 0..0,
            least_length: 0,
            length_item: None,
            status: None,
            relative_key: None,
            keys: Vec::new(),
            linage: None,
            is_printed: description.linage.is_some() || !description.reports.is_empty(),
        });
        let section = DataSection { area: Area::File(id), scope: self.scope_of(declaration) };
        self.model[id].records = self.declare_records(&description.entries, section, unfinished);
        DeclaredFile { id, select, description }
    }

    /// All the records of a file share one area, and so do the files of a SAME RECORD AREA clause.
    fn allocate_record_areas(&mut self, files: &[DeclaredFile], same_areas: &[Vec<ast::Name>]) {
        let lengths: Vec<usize> = files.iter().map(|&file| self.longest_record(file)).collect();
        let clause_of = |file: &DeclaredFile| {
            same_areas
                .iter()
                .position(|names| names.iter().any(|name| name.text == file.select.name.text))
        };
        let mut shared_starts = vec![None; same_areas.len()];
        for (file, &length) in files.iter().zip(&lengths) {
            let name = &file.description.name;
            let start = match clause_of(file) {
                _ if file.description.is_external => {
                    // No data name has a blank in it, so this cannot clash with an EXTERNAL record.
                    self.allocate_external(&format!("FD {}", name.text), length, name.span)
                }
                Some(clause) => *shared_starts[clause].get_or_insert_with(|| {
                    let sharing = files
                        .iter()
                        .zip(&lengths)
                        .filter(|(other, _)| clause_of(other) == Some(clause));
                    self.allocate(
                        sharing.map(|(_, &length)| length).max().unwrap_or(length),
                        name.span,
                    )
                }),
                None => self.allocate(length, name.span),
            };
            self.model[file.id].area = start..start + length;
            for record in self.model[file.id].records.clone() {
                self.relocate(record, Address::fixed(start));
            }
        }
    }

    fn longest_record(&mut self, DeclaredFile { id, description, .. }: DeclaredFile) -> usize {
        let stated =
            description.record_size.as_ref().and_then(|size| size.most).map(|most| most as usize);
        let described =
            self.model[id].records.iter().map(|&record| self.model[record].extent()).max();
        let span = description.name.span;
        match stated.max(described) {
            Some(length @ ..=MAX_RECORD_LENGTH) => return length.max(1),
            None if !description.reports.is_empty() => return REPORT_LINE_LENGTH,
            // The record may have been lost to an earlier error.
            None if !self.current_program().damaged_names.is_empty() => None,
            None => self.bad_file_description(
                span,
                "this file has no record",
                "After the `FD`, add a level 01 entry that describes its record.",
            ),
            Some(_) => self.bad_file_description(
                span,
                &format!(
                    "a record of this file is longer than the limit of {MAX_RECORD_LENGTH} bytes"
                ),
                "Split it into several records.",
            ),
        }
        .unwrap_or(1)
    }

    pub(super) fn finish_file(&mut self, file: DeclaredFile) {
        let DeclaredFile { id, select, description } = file;
        if let Some(name) = self.external_name(select, description) {
            self.model[id].host_name = name;
        }
        self.model[id].least_length = self.least_length(file);
        let length_item =
            description.record_size.as_ref().and_then(|size| size.depending_on.as_ref());
        self.model[id].length_item = length_item.and_then(|name| self.numeric_item(name));
        self.model[id].status = select.status.as_ref().and_then(|name| self.status_item(name));
        self.model[id].linage =
            description.linage.as_ref().and_then(|linage| self.linage(id, linage));
        self.finish_keys(id, select);
    }

    /// `None` leaves the file with its own name, as the SELECT spells it.
    fn external_name(
        &mut self,
        select: &Select,
        description: &FileDescription,
    ) -> Option<ExternalName> {
        let dialect = self.dialect();
        let assignment = match (
            description.file_id.as_ref().or(select.assign.name.as_ref()),
            select.assign.device,
        ) {
            (Some(FileName::Literal(name)), _) => Assignment::from_name(name, dialect),
            (Some(FileName::Word(word)), _)
                if matches!(self.find(word), Some(Symbol::Item(_) | Symbol::Constant(_))) =>
            {
                return self
                    .operand(&ast::Expression::Reference(Box::new(word.clone().into())))
                    .map(ExternalName::Held);
            }
            (Some(FileName::Word(word)), _) => {
                Assignment::from_word(self.spelling(word.span()), dialect)
            }
            (None, Some(Device::Printer)) => Assignment::Printer,
            (None, Some(Device::Keyboard)) => Assignment::Keyboard,
            (None, Some(Device::Display)) => Assignment::Terminal,
            (None, Some(Device::Disk) | None) => return None,
        };
        Some(ExternalName::Fixed(assignment))
    }

    /// What the RECORD clause says, or else the shortest record under the FD. With DEPENDING ON and
    /// only records of full length, any length will do.
    fn least_length(&self, DeclaredFile { id, description, .. }: DeclaredFile) -> usize {
        let file = &self.model[id];
        let described = self.model.shortest_record(file).unwrap_or(file.area.len());
        match &description.record_size {
            Some(size) if !size.is_varying => file.area.len(),
            Some(ast::RecordSize { least: Some(least), .. }) => {
                (*least as usize).min(file.area.len())
            }
            Some(size) if size.depending_on.is_some() && described == file.area.len() => 1,
            _ => described,
        }
    }

    fn status_item(&mut self, name: &QualifiedName) -> Option<Place> {
        let place = self.unsubscripted_place(name)?;
        if place.size < 2 || !place.shape.is_display() {
            let message = format!(
                "`{}` cannot hold a file status, which is two characters",
                self.spelling(name.span())
            );
            return self.bad_file_description(name.span(), &message, "Give it the picture `XX`.");
        }
        Some(place)
    }

    fn linage(&mut self, file: DataFileId, linage: &ast::Linage) -> Option<Box<Linage>> {
        let counter = self.declare_counter("LINAGE-COUNTER", self.model[file].declaration);
        let [footing, top, bottom] = [&linage.footing, &linage.top, &linage.bottom]
            .map(|lines| self.number(lines.as_ref()?));
        Some(Box::new(Linage { lines: self.number(&linage.lines)?, footing, top, bottom, counter }))
    }

    fn finish_keys(&mut self, id: DataFileId, select: &Select) -> Option<()> {
        let span = select.name.span;
        let name = self.spelling(select.name.span);
        match (select.organization, &select.relative_key, &select.record_key) {
            (Organization::Indexed, _, Some(prime)) => {
                let alternates =
                    select.alternate_keys.iter().map(|key| (&key.name, key.has_duplicates));
                for (key, allows_duplicates) in std::iter::once((prime, false)).chain(alternates) {
                    let bytes = self.key_bytes(id, key).unwrap_or_default();
                    self.model[id].keys.push(RecordKey {
                        offset: bytes.start,
                        length: bytes.len(),
                        allows_duplicates,
                    });
                }
            }
            (Organization::Indexed, _, None) => {
                let help = "Add `RECORD KEY IS` and the name of the item in its record that tells one record from another.";
                self.bad_file_description(
                    span,
                    &format!("the indexed file `{name}` has no key"),
                    help,
                )?
            }
            (Organization::Relative, Some(key), _) => {
                self.model[id].relative_key = self.numeric_item(key)
            }
            (Organization::Relative, None, _) if select.access != Access::Sequential => {
                let help = "Add `RELATIVE KEY IS` and the name of a numeric item that will hold the number of the record.";
                self.bad_file_description(
                    span,
                    &format!("`{name}` is read by record number, but has no key"),
                    help,
                )?
            }
            (Organization::Sequential | Organization::LineSequential, _, key)
                if select.access != Access::Sequential || key.is_some() =>
            {
                let help = "Add `ORGANIZATION IS INDEXED` or `RELATIVE`, or remove the `ACCESS` and `KEY` clauses.";
                self.bad_file_description(
                    span,
                    &format!(
                        "`{name}` is a sequential file, so its records cannot be found by key"
                    ),
                    help,
                )?
            }
            (Organization::Relative, None, _)
            | (Organization::Sequential | Organization::LineSequential, ..) => {}
        }
        Some(())
    }

    /// Where a key lies within the record.
    fn key_bytes(
        &mut self,
        file: DataFileId,
        name: &QualifiedName,
    ) -> Option<std::ops::Range<usize>> {
        let Some(key) = self.item_within(name, &self.model[file].records.clone()) else {
            self.item(name)?;
            let message = format!(
                "`{}` is not in the record of `{}`",
                self.spelling(name.span()),
                self.model.file_name(file)
            );
            return self.bad_file_description(
                name.span(),
                &message,
                "The key of an indexed file is an item under its `FD`.",
            );
        };
        let start = self.model[key].offset - self.model[file].area.start;
        Some(start..start + self.model[key].size)
    }

    fn bad_file_description<T>(&mut self, span: Span, message: &str, help: &str) -> Option<T> {
        self.report(Diagnostic::error(codes::FILE_DESCRIPTION, span, message).help(help))
    }

    pub fn record(&mut self, reference: &Reference) -> Option<FileRecord> {
        let span = reference.span;
        let name = self.spelling(reference.span);
        let error = |message: String| Diagnostic::error(codes::FILE_MISUSE, span, message);
        let error = match self.lookup(&reference.name)? {
            Symbol::Item(item) => match self.model.file_of(item) {
                Some(file) => {
                    let place = self.place(reference, AccessKind::Write)?;
                    // It is written out at its present length, even if it holds its own count.
                    let variable_table = self
                        .variable_table(item, span, AccessKind::Read)
                        .filter(|_| reference.slice.is_none());
                    return Some(FileRecord { file, place: Place { variable_table, ..place } });
                }
                None => error(format!("`{name}` is not the record of a file"))
                    .help(format!("Name a level 01 item that is under an `FD`. `FROM {name}` after it fills that record first.")),
            },
            Symbol::File(file) => {
                let record = self.model.item_name(*self.model[file].records.first()?);
                error(format!("`{name}` is a file, but this statement needs the name of its record"))
                    .help(format!("A file is read, but a record is written: name `{record}` here."))
                    .fix(span, record)
            }
            other => return self.wrong_kind(span, &other, "the record of a file"),
        };
        self.report(error)
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::file;

    const PLAIN: &str = "select f assign 'f'.";
    const RECORD: &str = "fd f. 01 r pic x.";

    #[test]
    fn the_records_of_a_file_share_an_area_as_long_as_the_longest() {
        let model = file(PLAIN, "fd f. 01 a pic xx. 01 b pic x(5).").model();
        assert_eq!(model.named("a").offset, model.named("b").offset);
        assert_eq!([model.first_file().least_length, model.first_file().area.len()], [2, 5]);
    }

    #[test]
    fn a_varying_clause_gives_the_shortest_record() {
        let model = file(PLAIN, "fd f record varying from 3 to 9. 01 a pic x(9).").model();
        assert_eq!(model.first_file().least_length, 3);
    }

    #[test]
    fn a_variable_table_counts_at_its_least_in_the_shortest_record() {
        let model =
            file(PLAIN, "fd f. 01 r. 05 n pic 9. 05 e pic xx occurs 1 to 4 depending on n.")
                .model();
        assert_eq!(model.first_file().least_length, 3);
    }

    #[test]
    fn same_record_area_makes_two_files_share_one() {
        let selects =
            "select f assign 'f'. select g assign 'g'.\ni-o-control. same record area for f g.";
        let model = file(selects, "fd f. 01 a pic x. fd g. 01 b pic x(5).").model();
        assert_eq!(model.named("a").offset, model.named("b").offset);
    }

    #[test]
    fn the_keys_are_parts_of_the_record_and_the_prime_key_is_first() {
        let select = "select f assign 'f' organization indexed alternate record key a with duplicates record key b.";
        let model = file(select, "fd f. 01 r. 05 a pic xx. 05 b pic xxx.").model();
        let keys = model
            .first_file()
            .keys
            .iter()
            .map(|key| (key.offset, key.length, key.allows_duplicates));
        assert_eq!(Vec::from_iter(keys), [(2, 3, false), (0, 2, true)]);
    }

    #[test]
    fn a_select_and_an_fd_need_each_other() {
        file(PLAIN, "").refused(codes::FILE_DESCRIPTION, "f");
        file("", RECORD).doing("display r.").refused(codes::FILE_DESCRIPTION, "f");
    }

    #[test]
    fn an_fd_with_another_name_than_its_select_is_one_error() {
        file("select g assign 'g'.", RECORD)
            .doing("open input g.")
            .refused(codes::FILE_DESCRIPTION, "f");
    }

    #[test]
    fn a_file_needs_a_record_within_the_limit() {
        file(PLAIN, "fd f.").refused(codes::FILE_DESCRIPTION, "f");
        file(PLAIN, "fd f. 01 r pic x(65536).").refused(codes::FILE_DESCRIPTION, "f");
    }

    #[test]
    fn a_status_is_two_characters() {
        file("select f assign 'f' status s.", RECORD)
            .data("01 s pic x.")
            .refused(codes::FILE_DESCRIPTION, "s");
    }

    #[test]
    fn an_indexed_file_needs_a_key_in_its_record() {
        file("select f assign 'f' organization indexed.", RECORD)
            .refused(codes::FILE_DESCRIPTION, "f");
        file("select f assign 'f' organization indexed record key k.", RECORD)
            .data("01 k pic x.")
            .refused(codes::FILE_DESCRIPTION, "k");
    }

    #[test]
    fn a_relative_file_needs_a_key_unless_it_is_read_in_order() {
        file("select f assign 'f' organization relative.", RECORD).accepted();
        file("select f assign 'f' organization relative access random.", RECORD)
            .refused(codes::FILE_DESCRIPTION, "f");
    }

    #[test]
    fn a_sequential_file_has_no_random_access() {
        file("select f assign 'f' access random.", RECORD).refused(codes::FILE_DESCRIPTION, "f");
    }

    #[test]
    fn write_names_a_record_of_a_file() {
        file(PLAIN, RECORD).doing("write f.").refused(codes::FILE_MISUSE, "f");
        file(PLAIN, RECORD).data("01 w pic x.").doing("write w.").refused(codes::FILE_MISUSE, "w");
    }
}
