//! `unportable-entry`: level numbers and clauses of a data entry that superpet ignores or makes
//! sense of, and other compilers refuse.

use super::finding::Finding;
use super::subject::Subject;
use super::{Compiler, Compilers};
use crate::cobol::analysis::{Area, Item};
use crate::cobol::data::{Shape, Storage};
use crate::cobol::syntax::ast::{Control, DataEntry, Expression, ReportDescription, Usage, level};

/// The most digits of a binary item, and of any number in COBOL-74.
const MAX_DIGITS: u32 = 18;

/// IBM guesses what was meant, and only warns.
const ALL_BUT_IBM: Compilers = Compilers::ALL.without(Compiler::Ibm);

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings = Vec::new();
    for entries in subject.tree.data.entry_lists() {
        findings.extend(levels(subject, entries));
    }
    findings.extend(subject.tree.data.reports.iter().filter_map(late_final));
    for entry in subject.entries() {
        findings.extend(condition_name(entry));
        findings.extend(occurs(subject, entry));
        if let Some(item) = subject.item_of_entry(entry) {
            findings.extend(clauses(entry, item));
            findings.extend(digits(entry, item));
        }
    }
    findings
}

fn late_final(report: &ReportDescription) -> Option<Finding> {
    report.controls.iter().skip(1).any(|control| matches!(control, Control::Final)).then(|| {
        Finding::invalid(report.name.span, "a report with `FINAL` after another control")
            .help("The controls go from the greatest to the least, so `FINAL` comes first.")
    })
}

/// What depends on the entries before: the level of each, and what it redefines.
fn levels(subject: &Subject, entries: &[DataEntry]) -> Vec<Finding> {
    let depth = |entry: &DataEntry| if entry.level == level::INDEPENDENT { 1 } else { entry.level };
    let mut findings = Vec::new();
    // The last entry and the groups around it. One that redefines leaves its original here.
    let mut open: Vec<Sibling> = Vec::new();
    for entry in entries.iter().filter(|entry| depth(entry) <= level::DEEPEST) {
        let deeper = open.iter().position(|it| depth(it.last) >= depth(entry));
        let before = deeper.and_then(|index| open.drain(index..).next());
        let written = subject.spelling(entry.span);
        if written.bytes().take_while(u8::is_ascii_digit).count() > 2 {
            let finding = Finding::invalid(entry.span, "a level number of three digits");
            findings.push(finding.help(format!("Write `{:02}`.", entry.level)));
        }
        if let Some(before) = before.filter(|before| depth(before.last) != depth(entry)) {
            let (own, other) = (entry.level, before.last.level);
            let what = format!("level {own:02} beside an item of level {other:02}");
            let help = format!("The parts of one group have the same level. Write `{other:02}`.");
            findings.push(Finding::refused(ALL_BUT_IBM, entry.span, what).help(help));
        }
        findings.extend(redefinition(subject, entry, before));
        let original = before.filter(|_| entry.redefines.is_some()).map_or(entry, |it| it.original);
        open.push(Sibling { last: entry, original });
    }
    findings
}

/// The last entry at some depth, and the one that first described its storage.
#[derive(Clone, Copy)]
struct Sibling<'a> {
    last: &'a DataEntry,
    original: &'a DataEntry,
}

fn redefinition(subject: &Subject, entry: &DataEntry, before: Option<Sibling>) -> Option<Finding> {
    let name = entry.redefines.as_ref()?;
    let Sibling { last, original } = before?;
    let is_named = |entry: &DataEntry| entry.name.as_ref().is_some_and(|it| it.text == name.text);
    let item = subject.item_of_entry(entry)?;
    let redefined = &subject.model[item.redefines?];
    let spelling = subject.spelling(name.span);
    Some(if redefined.span != original.span && !is_named(entry) {
        Finding::invalid(name.span, format!("a redefinition that is apart from `{spelling}`"))
            .help("Move this entry, so that it comes straight after the item that it redefines.")
    } else if original.level != entry.level && original.level.min(entry.level) == 1 {
        Finding::invalid(name.span, "a redefinition at another level")
            .help(format!("Give this entry level {:02} too.", original.level))
    } else if item.parent.is_some() && item.extent() > redefined.extent() {
        let (own, other) = (item.extent(), redefined.extent());
        Finding::invalid(name.span, format!("{own} characters as a redefinition of {other}"))
            .help(format!("Within a record, it can be no longer than `{spelling}`."))
    } else if is_named(last) && !is_named(original) {
        Finding::refused(ALL_BUT_IBM, name.span, "a redefinition of a redefinition")
            .help("Name the item that first described the storage.")
    } else {
        return None;
    })
}

fn condition_name(entry: &DataEntry) -> Option<Finding> {
    (entry.level == level::CONDITION && (entry.name.is_none() || entry.picture.is_some())).then(
        || {
            Finding::invalid(entry.span, "this level 88 entry")
                .help("It has a name and a `VALUE`, and nothing else.")
        },
    )
}

fn occurs(subject: &Subject, entry: &DataEntry) -> Option<Finding> {
    let occurs = entry.occurs.as_ref()?;
    let count = |bound: &Expression| subject.spelling(bound.span()).parse::<u32>().ok();
    let key = occurs.keys.first().map(|key| key.name.span());
    let index = occurs.indexes.first().map(|index| index.span);
    Some(match &occurs.least {
        Some(least) if occurs.depending_on.is_none() => {
            Finding::invalid(least.span(), "`OCCURS … TO` without `DEPENDING ON`")
                .help("Name the item that holds the count, or give only the greater number.")
        }
        Some(least) if count(least).is_some() && count(least) == count(&occurs.most) => {
            Finding::invalid(least.span(), "a table whose least size is also its greatest")
                .help("Make the first number smaller.")
        }
        _ => {
            let (key, _) =
                key.zip(index).filter(|(key, index)| key.file == index.file && key > index)?;
            Finding::invalid(key, "a `KEY` phrase after `INDEXED BY`")
                .help("Put `INDEXED BY` last.")
        }
    })
}

fn clauses(entry: &DataEntry, item: &Item) -> Option<Finding> {
    let picture = entry.picture.as_ref().map_or("", |picture| &picture.text).to_ascii_uppercase();
    let is_group = item.shape == Shape::Group;
    let is_record = matches!(entry.level, 1 | level::INDEPENDENT);
    let needs_no_picture = matches!(entry.usage, Some(Usage::Float | Usage::Double | Usage::Index));
    let is_bare_text = picture.is_empty() && !is_group && item.shape.is_display();
    let (what, help) = if entry.level == level::RENAMES {
        return None;
    } else if entry.level == level::INDEPENDENT && matches!(item.area, Area::File(_)) {
        ("level 77 in the file section", "A record has level 01.")
    } else if needs_no_picture && !picture.is_empty() {
        (
            "a picture with this usage",
            "The usage says how large the item is. Leave the picture out.",
        )
    } else if is_group && (entry.is_justified || entry.is_blank_when_zero) {
        ("`JUSTIFIED` or `BLANK WHEN ZERO` on a group", "Put it on the items that have pictures.")
    } else if entry.is_blank_when_zero
        && (picture.starts_with('S') || picture.contains('*') || !item.shape.is_display())
    {
        ("`BLANK WHEN ZERO` on this item", "It cannot go with `S`, `*` or a `COMP` usage.")
    } else if entry.sign.is_some()
        && !is_group
        && (picture.starts_with('X') || !item.shape.is_display())
    {
        ("a `SIGN` clause on this item", "It needs a picture with `S`, and no `COMP` usage.")
    } else if entry.is_external && !is_record {
        ("`EXTERNAL` on a part of a record", "Put it on the level 01 entry.")
    } else if is_bare_text && is_record {
        ("an item with no picture", "Add one, such as `PIC X(10)`, that is as long as the value.")
    } else if is_bare_text {
        let finding = Finding::beyond(Compilers::STRICT, entry.span, "an item with no picture");
        return Some(finding.help("Add one, such as `PIC X(10)`, that is as long as the value."));
    } else {
        return None;
    };
    Some(Finding::invalid(entry.span, what).help(help))
}

fn digits(entry: &DataEntry, item: &Item) -> Option<Finding> {
    let span = entry.picture.as_ref()?.span;
    let numeric = item.shape.numeric().filter(|numeric| numeric.digits > MAX_DIGITS)?;
    let finding = match numeric.storage {
        Storage::Binary { .. } => {
            Finding::invalid(span, format!("a binary number of more than {MAX_DIGITS} digits"))
        }
        Storage::Display(_) | Storage::Packed => Finding::beyond(
            Compilers::WATERLOO,
            span,
            format!("a number of more than {MAX_DIGITS} digits"),
        ),
        Storage::Native { .. } | Storage::CompX { .. } | Storage::Float | Storage::Double => {
            return None;
        }
    };
    Some(finding.help("Give the picture fewer."))
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{data, rule};

    #[test]
    fn parts_of_a_group_at_different_levels_get_past_ibm() {
        rule("unportable-entry").assert(Noted, data, &["01 x. 05 y pic x. 03 z pic x."]);
        rule("unportable-entry").in_waterloo().assert(
            Invalid,
            data,
            &["01 x. 05 y pic x. 03 z pic x."],
        );
        rule("unportable-entry").in_waterloo().assert(
            Quiet,
            data,
            &["77 v pic x. 01 x. 05 y. 10 w pic x. 05 z pic x. 77 u pic x."],
        );
    }

    #[test]
    fn a_redefinition_follows_its_item_and_fits_it() {
        rule("unportable-entry").assert(
            Invalid,
            data,
            &[
                "01 x pic x. 01 z pic x. 01 y redefines x pic x.",
                "01 g. 05 x pic x. 05 y redefines x pic xx.",
                "01 x pic x. 77 y redefines x pic x.",
            ],
        );
        rule("unportable-entry").assert(
            Quiet,
            data,
            &["01 x pic x. 88 k value 'k'. 01 y redefines x pic xx. 01 z redefines x pic x."],
        );
    }

    #[test]
    fn the_phrases_of_occurs() {
        rule("unportable-entry").assert(
            Invalid,
            data,
            &[
                "01 x. 05 y pic x occurs 1 to 3.",
                "01 x. 05 y pic x occurs 3 indexed by i ascending key y.",
            ],
        );
        rule("unportable-entry").assert(
            Quiet,
            data,
            &["01 x. 05 y pic x occurs 3 ascending key y indexed by i."],
        );
    }

    #[test]
    fn a_clause_that_does_not_suit_its_item() {
        rule("unportable-entry").assert(
            Invalid,
            data,
            &[
                "01 x pic 9 comp-1.",
                "01 x just. 05 y pic x.",
                "01 x pic s9 blank when zero.",
                "01 x pic s9 comp sign leading.",
                "01 x pic 9(19) comp.",
                "01 x pic x. 88 value 'a'.",
            ],
        );
    }

    #[test]
    fn gnucobol_makes_up_a_picture_only_within_a_record() {
        rule("unportable-entry").assert(Invalid, data, &["01 x value 'a'."]);
        rule("unportable-entry").assert(Noted, data, &["01 x. 05 y value 'a'."]);
        rule("unportable-entry").assert(Quiet, data, &["01 x comp-2 value 1."]);
    }
}
