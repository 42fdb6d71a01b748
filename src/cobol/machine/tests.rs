//! The rules that the machine adds to the standard's. Programs in `tests/programs` test the rest.

use super::{Halt, Machine, file_spec};
use crate::cobol::testing::{Recorder, checked, environment};

fn machine(data: &str, procedure: &str) -> Machine {
    let mut checked = checked(&format!(
        "identification division. program-id. main. data division. working-storage section. \
         {data} procedure division. {procedure}"
    ));
    let main = checked.runnable_program().unwrap_or_else(|| panic!("{:?}", checked.diagnostics));
    let mut machine = Machine::new(checked, main, environment());
    machine.begin_slice();
    machine
}

/// What a program shows, followed by the message of its failure if it has one.
fn output(data: &str, procedure: &str) -> String {
    let mut console = Recorder::default();
    match machine(data, procedure).run(&mut console) {
        Halt::Ended(_) => console.text,
        Halt::Failed(failure) => console.text + &failure.message,
        halt => panic!("{halt:?}"),
    }
}

#[test]
fn a_bad_subscript_names_the_table_that_it_counts_in() {
    let data = "1 hall. 2 tier occurs 3. 3 seat pic x occurs 8. 1 n pic 9 value 4.";
    assert!(output(data, "display seat (n 1).").contains("`tier` are numbered from 1 to 3"));
    assert!(output(data, "display seat (1 n + 5).").contains("`seat` are numbered from 1 to 8"));
}

#[test]
fn a_missing_program_with_a_library_name_is_called_unsupported() {
    for name in ["CBL_TOUPPER", "C$SLEEP", "system"] {
        let message = output(&format!("1 callee pic x(20) value '{name}'."), "call callee.");
        assert_eq!(message, format!("the library routine `{name}` is not supported"));
    }
    let message = output("1 callee pic x(20) value 'cbl'.", "call callee.");
    assert_eq!(message, "there is no program called `cbl`");
}

#[test]
fn a_program_of_the_users_may_have_a_library_name() {
    let procedure = "call 'CBL_MINE' stop run. program-id. CBL_MINE. procedure division. \
                     display 'mine' goback. end program CBL_MINE. end program main.";
    assert_eq!(output("1 n pic 9.", procedure), "mine\n");
}

#[test]
fn a_packed_item_is_compared_with_high_values_by_its_bytes() {
    let procedure = "move high-values to rec if n = high-values display 'equal'.";
    assert_eq!(output("1 rec. 5 n pic 9(5) comp-3.", procedure), "equal\n");
}

#[test]
fn a_program_that_keeps_asking_after_the_end_of_input_is_stopped() {
    let message =
        output("1 answer pic x.", "perform until answer = 'q' accept answer end-perform.");
    assert_eq!(message, "the input has ended, but the program has asked for more 100 times");
}

#[test]
fn a_statement_gives_each_notice_only_once() {
    let shown = output("1 n pic 9 value 0.", "perform 30 times add 1 to n end-perform.");
    assert_eq!(shown.matches("does not fit").count(), 1);
}

#[test]
fn an_endless_loop_halts_at_the_start_of_a_statement() {
    let mut machine = machine("1 n pic 9 value 0.", "again. if n = 0 go to again.");
    assert!(matches!(machine.run(&mut Recorder::default()), Halt::SliceUsed));
    assert!(machine.instruction(machine.next).starts_statement);
}

#[test]
fn enter_debugging_does_nothing_without_a_journal() {
    assert_eq!(output("1 n pic 9.", "enter debugging. display 'on'."), "on\n");
}

#[test]
fn only_a_record_that_starts_with_display_data_cannot_look_like_a_header() {
    let may_describe_header = |first: &str| {
        let model = checked(&format!(
            "program-id. main. environment division. input-output section. file-control. \
             select f assign to 'f.dat'. data division. file section. \
             fd f. 1 rec. 5 {first}. 5 rest pic x. procedure division. stop run."
        ))
        .model;
        file_spec(&model, &model.files[0]).may_describe_header
    };
    assert!(!may_describe_header("n pic 9(4)"));
    assert!(may_describe_header("filler pic x(4)"));
    assert!(may_describe_header("n pic 9(4) comp"));
    assert!(may_describe_header("n pic 9(7) comp-3"));
}
