use super::*;
use crate::cobol::testing::checked;

const PROGRAM: &str = "\
program-id. shop.
environment division. input-output section. file-control.
select ledger assign to 'ledger'.
data division. file section.
fd ledger. 01 sale. 05 code-no pic x(3). 05 price pic 9(4)v99. 88 gratis value 0.
working-storage section.
01 kept. 05 price pic 9(6).
procedure division.
start-up. move price of sale to price of kept perform pay-out stop run.
pay-out. display price in sale.
";

fn at(text: &str) -> Cursor {
    Cursor { file: FileId::MAIN, offset: PROGRAM.find(text).unwrap() }
}

fn offered(before: &str) -> Vec<String> {
    let found = completions(&checked(PROGRAM), &format!("{PROGRAM}{before}"));
    found.choices.into_iter().map(|choice| choice.text).collect()
}

#[test]
fn an_item_is_described_by_picture_size_and_offset() {
    let description = describe(&checked(PROGRAM), at("price of sale"));
    assert_eq!(
        description.unwrap(),
        "price: PIC 9(4)V99, 6 bytes in columns 4-9 of sale (offset 3)"
    );
}

#[test]
fn qualification_decides_the_definition_and_the_uses() {
    let checked = checked(PROGRAM);
    assert_eq!(
        definition(&checked, at("price of kept")).unwrap().start as usize,
        at("price pic 9(6)").offset
    );
    let starts: Vec<_> =
        uses(&checked, at("price in")).iter().map(|span| span.start as usize).collect();
    assert_eq!(starts, ["price pic 9(4)", "price of sale", "price in"].map(|text| at(text).offset));
}

#[test]
fn a_rename_reaches_qualifiers_and_refuses_what_would_break_the_program() {
    let checked = checked(PROGRAM);
    assert_eq!(rename(&checked, at("sale."), "purchase").unwrap().len(), 3);
    for name in ["kept", "count", "two words", "12", ""] {
        assert!(rename(&checked, at("sale."), name).is_err(), "{name}");
    }
}

#[test]
fn the_outline_has_files_records_and_paragraphs() {
    let rows = outline(&checked(PROGRAM), FileId::MAIN);
    let labels: Vec<_> = rows.iter().map(|row| row.label.as_str()).collect();
    assert_eq!(labels, ["program shop", "fd ledger", "01 sale", "01 kept", "start-up", "pay-out"]);
}

#[test]
fn completion_offers_what_fits_in_the_case_that_is_typed() {
    assert_eq!(offered("perform p"), ["pay-out"]);
    assert_eq!(offered("move 1 to p"), ["price"]);
    assert_eq!(offered("write "), ["sale"]);
    assert_eq!(offered("OPEN IN"), ["INPUT"]);
    assert_eq!(offered("disp"), ["display"]);
    assert_eq!(offered("if gratis display 1 end-i"), ["end-if"]);
    assert_eq!(offered("move function upp"), ["upper-case"]);
}
