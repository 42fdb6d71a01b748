//! `unportable-file`: a clause or a phrase that does not suit its file.

use rustc_hash::FxHashSet;

use super::finding::Finding;
use super::subject::{Subject, has_decimals};
use crate::cobol::analysis::{DataFile, Symbol};
use crate::cobol::data::Shape;
use crate::cobol::syntax::ast::{
    Access, FileDescription, FileStatement, FileToOpen, Handlers, Name, Organization, ReadOrder,
    Select, Statement, StatementKind,
};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings = Vec::new();
    for select in &subject.tree.environment.files {
        findings.extend(status(subject, select));
        findings.extend(keys(subject, select));
    }
    let selected = subject.tree.environment.files.iter().map(|select| &select.name);
    findings.extend(repeated(subject, selected, "SELECT"));
    let described = subject.tree.data.files.iter().map(|file| &file.name);
    findings.extend(repeated(subject, described, "FD"));
    findings.extend(subject.tree.data.files.iter().filter_map(record_sizes));
    findings.extend(subject.statements().filter_map(|statement| phrases(subject, statement)));
    findings
}

fn repeated<'a>(
    subject: &Subject,
    mut names: impl Iterator<Item = &'a Name>,
    entry: &str,
) -> Option<Finding> {
    let mut seen = FxHashSet::default();
    let span = names.find(|name| !seen.insert(&name.text))?.span;
    let what = format!("a second `{entry}` for `{}`", subject.spelling(span));
    Some(Finding::invalid(span, what).help("Each file has one, and a name of its own."))
}

fn status(subject: &Subject, select: &Select) -> Option<Finding> {
    let name = select.status.as_ref()?;
    let item = subject.item(name.name.span)?;
    let is_unfit = match item.shape {
        Shape::Numeric(numeric) => numeric.digits != 2,
        Shape::NumericEdited(_) => true,
        _ => item.size != 2,
    };
    is_unfit.then(|| {
        Finding::invalid(
            name.span(),
            format!("`{}` as a file status", subject.spelling(name.span())),
        )
        .help("A status has two characters. Give the item `PIC XX`.")
    })
}

fn keys(subject: &Subject, select: &Select) -> Option<Finding> {
    if let Some(key) =
        select.record_key.as_ref().filter(|_| select.organization != Organization::Indexed)
    {
        return Some(
            Finding::invalid(key.span(), "a `RECORD KEY` for a file that is not indexed")
                .help("Add `ORGANIZATION IS INDEXED`, or leave the key out."),
        );
    }
    let key = select.relative_key.as_ref()?;
    if select.organization != Organization::Relative {
        return Some(
            Finding::invalid(key.span(), "a `RELATIVE KEY` for a file that is not relative")
                .help("Add `ORGANIZATION IS RELATIVE`, or leave the key out."),
        );
    }
    let shape = &subject.item(key.name.span)?.shape;
    (has_decimals(shape) || shape.numeric()?.signed).then(|| {
        Finding::invalid(key.span(), "a `RELATIVE KEY` with a sign or decimals")
            .help("Give it a picture of nothing but `9`.")
    })
}

fn record_sizes(file: &FileDescription) -> Option<Finding> {
    let size = file.record_size.as_ref().filter(|size| size.is_varying)?;
    (size.least? >= size.most?).then(|| {
        Finding::invalid(file.name.span, "this file's `RECORD` clause")
            .help("The number before `TO` must be less than the one after it.")
    })
}

fn phrases(subject: &Subject, statement: &Statement) -> Option<Finding> {
    let StatementKind::File(action) = &statement.kind else { return None };
    let named = |name: &Name| match subject.symbol(name.span)? {
        Symbol::File(file) => Some(&subject.model[*file]),
        _ => None,
    };
    let is_given = |handlers: &Handlers| handlers.on.is_some() || handlers.not_on.is_some();
    let (what, help) = match &**action {
        FileStatement::Open(files) => return opened_twice(subject, files),
        FileStatement::Read(read)
            if read.order == ReadOrder::Sorted && read.at_end.on.is_none() =>
        {
            ("a `RETURN` with no `AT END`", "Say what is to happen when no record is left.")
        }
        FileStatement::Read(read) if is_sequential(named(&read.file)?) => {
            if is_given(&read.invalid_key) || read.key.is_some() {
                ("a key phrase for a sequential file", "It has no keys. Use `AT END`.")
            } else if read.order == ReadOrder::Previous {
                ("`READ PREVIOUS` of a sequential file", "Make the file relative or indexed.")
            } else {
                return None;
            }
        }
        FileStatement::Write(write) | FileStatement::Rewrite(write)
            if is_given(&write.invalid_key) =>
        {
            let &Symbol::Item(record) = subject.symbol(write.record.name.name.span)? else {
                return None;
            };
            subject.model.file_of(record).filter(|&file| is_sequential(&subject.model[file]))?;
            ("`INVALID KEY` for a sequential file", "It has no keys. Leave the phrase out.")
        }
        FileStatement::Start { file, .. } if named(file)?.access == Access::Random => (
            "`START` on a file whose access is random",
            "Write `ACCESS IS DYNAMIC` in its `SELECT`.",
        ),
        _ => return None,
    };
    Some(Finding::invalid(statement.span, what).help(help))
}

fn is_sequential(file: &DataFile) -> bool {
    matches!(file.organization, Organization::Sequential | Organization::LineSequential)
}

fn opened_twice(subject: &Subject, files: &[FileToOpen]) -> Option<Finding> {
    let mut seen = FxHashSet::default();
    let is_repeat = |file: &&FileToOpen| !seen.insert((file.name.text.clone(), file.mode as u8));
    let span = files.iter().find(is_repeat)?.name.span;
    let what = format!("`{}` twice in one `OPEN`", subject.spelling(span));
    Some(Finding::invalid(span, what).help("Name each file once."))
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Quiet};
    use crate::cobol::lint::portability::tests::{doing, rule, with_file};

    #[test]
    fn the_status_and_keys_suit_the_file() {
        rule("unportable-file").assert(
            Invalid,
            |clauses| with_file(&format!("assign to 'f' {clauses}"), "", "exit."),
            &["status t", "relative key n", "relative relative key s", ". select f assign to 'g'"],
        );
        rule("unportable-file").assert(
            Quiet,
            |clauses| with_file(&format!("assign to 'f' {clauses}"), "", "exit."),
            &["status n", "relative relative key n", "indexed record key r"],
        );
    }

    #[test]
    fn a_sequential_file_has_no_keys() {
        rule("unportable-file").assert(
            Invalid,
            doing,
            &["read f invalid key exit.", "write r invalid key exit.", "read f previous."],
        );
        rule("unportable-file").assert(Quiet, doing, &["read f next at end exit."]);
    }

    #[test]
    fn start_needs_sequential_reading() {
        rule("unportable-file").assert(
            Invalid,
            |access| {
                with_file(
                    &format!("assign to 'f' indexed access {access} record key r"),
                    "",
                    "start f.",
                )
            },
            &["random"],
        );
    }

    #[test]
    fn a_file_is_opened_once() {
        rule("unportable-file").assert(Invalid, doing, &["open input f f."]);
    }
}
