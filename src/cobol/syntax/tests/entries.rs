//! Entries of the data division.

use super::{Sample, show_expression};
use crate::cobol::syntax::ast::{DataEntry, GroupType, Usage, level};
use crate::cobol::syntax::codes;

#[track_caller]
fn entries(text: &str) -> Vec<DataEntry> {
    Sample::with_entries(text).without_errors().program().data.working_storage.clone()
}

#[test]
fn clauses_come_in_any_order() {
    let entry = &entries("01 A VALUE IS 5 COMP-3 PICTURE IS S99.")[0];
    assert_eq!(entry.picture.as_ref().unwrap().text, "S99");
    assert_eq!(entry.usage, Some(Usage::Packed));
    assert_eq!(show_expression(&entry.values[0].first), "5");
}

#[test]
fn the_word_filler_may_be_left_out() {
    let entries = entries("01 FILLER. 05 PIC X. 05 COMP PIC 9.");
    assert_eq!(entries.iter().filter(|entry| entry.name.is_none()).count(), 3);
}

#[test]
fn a_keyword_that_is_not_reserved_may_be_a_name() {
    assert_eq!(entries("01 CLASS PIC X.")[0].name.as_ref().unwrap().text, "CLASS");
}

#[test]
fn a_condition_name_takes_values_and_ranges() {
    let values = &entries("01 A PIC 9.\n88 LOW VALUES ARE 1, 3 THRU 5.")[1].values;
    let lasts: Vec<_> =
        values.iter().map(|range| range.last.as_ref().map(show_expression)).collect();
    assert_eq!(lasts, [None, Some("5".to_owned())]);
}

#[test]
fn a_constant_entry_is_a_level_78_entry() {
    assert_eq!(entries("01 TEN CONSTANT AS 10.")[0].level, level::CONSTANT);
}

#[test]
fn there_is_no_level_50() {
    assert_eq!(Sample::with_entries("50 A PIC X.").errors(), [(codes::BAD_LEVEL_NUMBER, "50")]);
}

#[test]
fn a_clause_may_not_be_repeated() {
    assert_eq!(
        Sample::with_entries("01 A PIC X PICTURE 9.").errors(),
        [(codes::REPEATED_CLAUSE, "PICTURE")]
    );
}

#[test]
fn the_type_of_a_report_group_may_be_abbreviated() {
    let text =
        "REPORT SECTION.\nRD R.\n01 TYPE CONTROL FOOTING FINAL.\n01 TYPE CF FINAL.\n01 TYPE PH.";
    let sample = Sample::with_entries(text).without_errors();
    let types: Vec<_> =
        sample.program().data.reports[0].entries.iter().flat_map(|it| &it.group_type).collect();
    assert!(matches!(
        types[..],
        [
            GroupType::ControlFooting(Some(_)),
            GroupType::ControlFooting(Some(_)),
            GroupType::PageHeading
        ]
    ));
}
