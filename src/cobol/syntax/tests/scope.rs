//! Where statements, sentences, paragraphs and programs end.

use super::{DATA, Sample};
use crate::cobol::source::verbs;
use crate::cobol::syntax::codes;

#[track_caller]
fn outline(statements: &str) -> String {
    Sample::with_statements(statements).without_errors().outline()
}

#[track_caller]
fn paragraph_names(procedures: &str) -> Vec<String> {
    let sample = Sample::of(&format!("{DATA}PROCEDURE DIVISION.\n{procedures}")).without_errors();
    let paragraphs = sample.program().procedure.paragraphs();
    paragraphs.filter_map(|it| Some(it.name.as_ref()?.text.to_string())).collect()
}

#[test]
fn else_belongs_to_the_nearest_if() {
    assert_eq!(outline("IF A IF B GOBACK ELSE EXIT."), "IF{IF{GOBACK}{EXIT}}.");
}

#[test]
fn a_second_else_belongs_to_the_outer_if() {
    assert_eq!(
        outline("IF A IF B GOBACK ELSE EXIT ELSE CONTINUE."),
        "IF{IF{GOBACK}{EXIT}}{CONTINUE}."
    );
}

#[test]
fn end_if_ends_only_the_nearest_if() {
    assert_eq!(
        outline("IF A IF B GOBACK END-IF ELSE EXIT END-IF CONTINUE."),
        "IF{IF{GOBACK}}{EXIT} CONTINUE."
    );
}

#[test]
fn a_period_ends_every_open_statement() {
    assert_eq!(outline("IF A IF B GOBACK. EXIT."), "IF{IF{GOBACK}}. EXIT.");
}

#[test]
fn indentation_does_not_end_a_statement() {
    assert_eq!(outline("IF A\n    GOBACK\nEXIT."), "IF{GOBACK EXIT}.");
}

#[test]
fn a_chain_of_else_if_is_one_statement() {
    assert_eq!(outline("IF A GOBACK ELSE IF B EXIT ELSE CONTINUE."), "IF{GOBACK}{EXIT}{CONTINUE}.");
}

#[test]
fn what_follows_an_inner_end_if_is_in_the_outer_else() {
    assert_eq!(
        outline("IF A GOBACK ELSE IF B EXIT END-IF CONTINUE END-IF."),
        "IF{GOBACK}{IF{EXIT} CONTINUE}."
    );
}

#[test]
fn a_long_chain_of_else_if_is_not_too_deep() {
    let chain = "IF A GOBACK ELSE ".repeat(500) + "EXIT.";
    assert_eq!(outline(&chain), format!("IF{}{{EXIT}}.", "{GOBACK}".repeat(500)));
}

#[test]
fn when_ends_an_if_within_a_case() {
    assert_eq!(
        outline("EVALUATE A WHEN 1 WHEN 2 IF B GOBACK WHEN OTHER EXIT END-EVALUATE."),
        "EVALUATE{IF{GOBACK}}{EXIT}."
    );
}

#[test]
fn a_handler_belongs_to_the_nearest_statement_that_takes_it() {
    assert_eq!(
        outline("ADD 1 TO A SIZE ERROR SUBTRACT 1 FROM B NOT SIZE ERROR EXIT."),
        "ADD{SUBTRACT{EXIT}}."
    );
    assert_eq!(
        outline("ADD 1 TO A SIZE ERROR MOVE 1 TO B NOT SIZE ERROR EXIT."),
        "ADD{MOVE}{EXIT}."
    );
}

#[test]
fn a_terminator_gives_the_next_handler_to_the_outer_statement() {
    assert_eq!(
        outline("ADD 1 TO A SIZE ERROR ADD 1 TO B END-ADD NOT SIZE ERROR EXIT."),
        "ADD{ADD}{EXIT}."
    );
}

#[test]
fn a_perform_that_names_a_paragraph_holds_no_statements() {
    assert_eq!(outline("PERFORM WORK A TIMES EXIT."), "PERFORM EXIT.");
    assert_eq!(outline("PERFORM A TIMES GOBACK END-PERFORM EXIT."), "PERFORM{GOBACK} EXIT.");
}

#[test]
fn a_note_runs_to_its_period() {
    assert_eq!(outline("NOTE MOVE == IT. EXIT."), "NOTE. EXIT.");
}

#[test]
fn a_paragraph_may_be_named_by_digits_or_a_keyword() {
    assert_eq!(paragraph_names("100. GO TO FINAL.\nFINAL. EXIT."), ["100", "FINAL"]);
}

#[test]
fn initialize_may_name_a_paragraph_and_still_be_a_verb() {
    assert_eq!(
        paragraph_names("INITIALIZE.\n    INITIALIZE A.\n    PERFORM INITIALIZE."),
        ["INITIALIZE"]
    );
}

#[test]
fn a_program_before_the_end_of_another_is_nested_in_it() {
    let text = "PROGRAM-ID. A.\nPROGRAM-ID. B.\nEND PROGRAM B.\nEND PROGRAM A.\nPROGRAM-ID. C.\n";
    let programs = Sample::of(text).without_errors().parsed.programs;
    assert_eq!(programs.iter().map(|it| it.nested.len()).collect::<Vec<_>>(), [1, 0]);
    assert_eq!(programs[0].end_name.as_ref().unwrap().text, "A");
}

#[test]
fn without_end_program_one_program_follows_another() {
    let sample = Sample::of("PROGRAM-ID. A.\nPROGRAM-ID. B.\n").without_errors();
    assert_eq!(sample.parsed.programs.len(), 2);
}

#[test]
fn every_verb_but_rollback_has_a_rule() {
    let is_refused = |verb: &&str| {
        let sample = Sample::with_statements(&format!("{verb} A."));
        sample.errors().contains(&(codes::NOT_SUPPORTED, verb))
    };
    assert_eq!(verbs().filter(is_refused).collect::<Vec<_>>(), ["ROLLBACK"]);
}
