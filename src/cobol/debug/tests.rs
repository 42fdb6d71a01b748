//! The debugger as the workstation drives it. The expected behaviour is that of docs/debugger.md.

use super::{ByteMap, DebugStop, Debugger, PauseReason, ResumeMode};
use crate::cobol::run::{Run, Stop};
use crate::cobol::testing::{Recorder, checked, environment};

const DATA: &str = "identification division. program-id. main. data division. \
    working-storage section. 1 n pic 99 value 0. 88 big value 10 thru 99. 1 i pic 9 value 1. \
    1 rec. 5 head pic xx value 'ab'. 5 cell pic 9 occurs 3 value 0. procedure division.";

/// The first line that a test's own text is on.
const FIRST_LINE: usize = 2;

struct Session {
    debugger: Debugger,
    console: Recorder,
}

/// A new run of `DATA` and then these lines.
fn session(lines: &[&str]) -> Session {
    let checked = checked(&format!("{DATA}\n{}\n", lines.join("\n")));
    let run = Run::new(checked, environment()).unwrap_or_else(|it| panic!("{:?}", it.diagnostics));
    Session { debugger: Debugger::new(run), console: Recorder::default() }
}

impl Session {
    fn resume(&mut self, mode: ResumeMode) -> DebugStop {
        loop {
            match self.debugger.resume(&mut self.console, mode) {
                DebugStop::Run(Stop::SliceUsed) => {}
                stop => return stop,
            }
        }
    }

    fn pause(&mut self, mode: ResumeMode) -> PauseReason {
        match self.resume(mode) {
            DebugStop::Paused(reason) => reason,
            DebugStop::Run(stop) => panic!("no pause: {stop:?}"),
        }
    }

    fn step(&mut self, count: usize) {
        (0..count).for_each(|_| drop(self.pause(ResumeMode::Step)));
    }

    fn run_to_end(&mut self) {
        let stop = self.resume(ResumeMode::Continue);
        assert!(matches!(stop, DebugStop::Run(Stop::Ended(0))), "{stop:?}");
    }

    /// `index` counts the test's own lines from 0.
    fn break_at(&mut self, index: usize, condition: Option<&str>) -> usize {
        self.debugger.set_breakpoint("test.cob", FIRST_LINE + index, condition).unwrap()
            - FIRST_LINE
    }

    fn execute(&mut self, statements: &str) -> DebugStop {
        self.debugger.execute(statements, &mut self.console).unwrap()
    }

    /// The text of the statement that runs next.
    fn statement(&self) -> &str {
        self.debugger.sources().text(self.debugger.position().unwrap())
    }

    fn value(&mut self, item: &str) -> String {
        self.debugger.show(item).unwrap().remove(0).value
    }
}

const PERFORMS: [&str; 6] =
    ["top-part.", "perform bump", "display n", "stop run.", "bump.", "add 1 to n."];

#[test]
fn a_breakpoint_pauses_before_its_statement() {
    let mut session = session(&["move 1 to n", "move 2 to n", "stop run."]);
    session.break_at(1, None);
    assert!(matches!(session.pause(ResumeMode::Continue), PauseReason::Breakpoint));
    assert_eq!(session.statement(), "move 2 to n");
    assert_eq!(session.value("n"), "1");
}

#[test]
fn a_breakpoint_on_the_first_statement_pauses_once() {
    let mut session = session(&["move 1 to n", "stop run."]);
    session.break_at(0, None);
    session.pause(ResumeMode::Continue);
    assert_eq!(session.value("n"), "0");
    session.run_to_end();
}

#[test]
fn a_breakpoint_moves_down_to_the_next_statement() {
    assert_eq!(session(&PERFORMS).break_at(4, None), 5);
}

#[test]
fn a_breakpoint_after_the_last_statement_is_refused() {
    assert!(session(&["stop run."]).debugger.set_breakpoint("test.cob", 99, None).is_err());
}

#[test]
fn a_cleared_breakpoint_does_not_pause() {
    let mut session = session(&PERFORMS);
    session.break_at(5, None);
    session.debugger.clear_breakpoints();
    session.run_to_end();
}

#[test]
fn a_conditional_breakpoint_pauses_only_when_its_condition_holds() {
    let mut session = session(&["perform 9 times", "add 1 to n", "end-perform stop run."]);
    session.break_at(1, Some("n = 4"));
    session.pause(ResumeMode::Continue);
    assert_eq!(session.value("n"), "4");
    session.run_to_end();
}

#[test]
fn a_condition_that_cannot_be_evaluated_pauses() {
    let mut session = session(&["move 9 to i", "stop run."]);
    session.break_at(1, Some("cell (i) = 5"));
    assert!(matches!(session.pause(ResumeMode::Continue), PauseReason::Breakpoint));
}

#[test]
fn an_unknown_name_is_refused_each_time_it_is_typed() {
    let mut session = session(&["stop run."]);
    for _ in 0..2 {
        let error = session.debugger.set_breakpoint("test.cob", 1, Some("nothing-here = 1"));
        assert!(error.unwrap_err().0.contains("nothing-here"));
    }
}

#[test]
fn a_watch_pauses_after_a_change_and_not_after_a_store_of_the_same_value() {
    let mut session = session(&["move 0 to n", "move 7 to n", "stop run."]);
    session.debugger.watch("n").unwrap();
    let PauseReason::Watch(change) = session.pause(ResumeMode::Continue) else { panic!() };
    assert_eq!([change.before, change.after], ["0", "7"]);
    assert_eq!(session.debugger.sources().text(change.statement), "move 7 to n");
}

#[test]
fn a_watch_sees_a_change_made_through_a_group() {
    let mut session = session(&["move 'cd000' to rec", "stop run."]);
    session.debugger.watch("head").unwrap();
    assert!(matches!(session.pause(ResumeMode::Continue), PauseReason::Watch(_)));
}

#[test]
fn a_watch_takes_a_new_subscript_for_no_change() {
    let mut session = session(&["move 5 to cell (2)", "move 2 to i", "stop run."]);
    session.debugger.watch("cell (i)").unwrap();
    session.run_to_end();
}

#[test]
fn step_goes_into_a_perform() {
    let mut session = session(&PERFORMS);
    session.step(1);
    assert_eq!(session.statement(), "add 1 to n");
}

#[test]
fn next_goes_over_a_perform() {
    let mut session = session(&PERFORMS);
    session.pause(ResumeMode::Next);
    assert_eq!(session.statement(), "display n");
    assert_eq!(session.value("n"), "1");
}

#[test]
fn next_goes_over_every_turn_of_a_performed_loop() {
    let mut lines = PERFORMS;
    lines[1] = "perform bump until n = 3";
    let mut session = session(&lines);
    session.pause(ResumeMode::Next);
    assert_eq!(session.statement(), "display n");
    assert_eq!(session.value("n"), "3");
}

#[test]
fn next_pauses_at_a_breakpoint_in_what_it_goes_over() {
    let mut session = session(&PERFORMS);
    session.break_at(5, None);
    assert!(matches!(session.pause(ResumeMode::Next), PauseReason::Breakpoint));
}

#[test]
fn enter_debugging_pauses_on_the_next_statement() {
    let mut session = session(&["enter debugging.", "move 1 to n", "stop run."]);
    assert!(matches!(session.pause(ResumeMode::Continue), PauseReason::EnterDebugging));
    assert_eq!(session.statement(), "move 1 to n");
}

#[test]
fn the_backtrace_lists_the_innermost_paragraph_first() {
    let mut session = session(&PERFORMS);
    session.step(1);
    let frames = session.debugger.backtrace();
    let paragraphs: Vec<_> = frames.iter().filter_map(|frame| frame.paragraph.as_deref()).collect();
    assert_eq!(paragraphs, ["bump", "top-part"]);
}

#[test]
fn back_undoes_one_statement() {
    let mut session = session(&["move 1 to n", "move 2 to n", "stop run."]);
    session.step(2);
    session.debugger.back().unwrap();
    assert_eq!(session.statement(), "move 2 to n");
    assert_eq!(session.value("n"), "1");
    assert_eq!(session.debugger.statements_behind(), 1);
}

#[test]
fn back_is_refused_at_the_start_of_the_run() {
    assert!(session(&["stop run."]).debugger.back().is_err());
}

#[test]
fn back_goes_into_a_perform_that_has_returned() {
    let mut session = session(&PERFORMS);
    session.pause(ResumeMode::Next);
    session.debugger.back().unwrap();
    assert_eq!(session.statement(), "add 1 to n");
    assert_eq!(session.debugger.backtrace().len(), 2);
}

#[test]
fn going_forward_again_repeats_no_output() {
    let mut session = session(&PERFORMS);
    session.run_to_end();
    while session.debugger.back().is_ok() {}
    assert_eq!(session.value("n"), "0");
    session.run_to_end();
    assert_eq!(session.value("n"), "1");
    assert_eq!(session.console.text, "01\n");
}

#[test]
fn a_breakpoint_pauses_in_the_past_too() {
    let mut session = session(&PERFORMS);
    session.run_to_end();
    while session.debugger.back().is_ok() {}
    session.break_at(2, None);
    session.pause(ResumeMode::Continue);
    assert_eq!(session.statement(), "display n");
}

#[test]
fn a_failed_statement_leaves_the_data_as_it_found_them() {
    let mut session = session(&["move 9 to i", "move 5 to n cell (i)", "stop run."]);
    assert!(matches!(session.resume(ResumeMode::Continue), DebugStop::Run(Stop::Failed(_))));
    assert_eq!(session.statement(), "move 5 to n cell (i)");
    assert_eq!(session.value("n"), "0");
}

#[test]
fn why_passes_over_a_store_of_the_same_value() {
    let mut session = session(&["move 3 to n", "add 4 to n", "move 7 to n", "stop run."]);
    session.run_to_end();
    let change = session.debugger.why("n").unwrap();
    assert_eq!(session.debugger.sources().text(change.statement), "add 4 to n");
    assert_eq!([change.before, change.after], ["3", "7"]);
}

#[test]
fn why_answers_as_of_the_past_after_back() {
    let mut session = session(&["move 3 to n", "add 4 to n", "stop run."]);
    session.step(2);
    session.debugger.back().unwrap();
    assert_eq!(session.debugger.why("n").unwrap().after, "3");
}

#[test]
fn why_says_when_nothing_has_changed_an_item() {
    let mut session = session(&["move 5 to cell (1)", "stop run."]);
    session.run_to_end();
    assert!(session.debugger.why("head").unwrap_err().0.contains("from the start"));
}

#[test]
fn a_typed_statement_sets_data_and_keeps_the_position() {
    let mut session = session(&["display n", "stop run."]);
    session.execute("move 42 to n");
    assert_eq!(session.statement(), "display n");
    session.run_to_end();
    assert_eq!(session.console.text, "42\n");
}

#[test]
fn a_typed_go_to_moves_the_position() {
    let mut session = session(&PERFORMS);
    session.execute("go to bump");
    assert_eq!(session.statement(), "add 1 to n");
}

#[test]
fn typed_statements_that_fail_are_undone() {
    let mut session = session(&["stop run."]);
    let stop = session.execute("move 9 to i move 1 to cell (i)");
    assert!(matches!(stop, DebugStop::Run(Stop::Failed(_))));
    assert_eq!(session.value("i"), "1");
}

#[test]
fn typed_statements_that_are_interrupted_are_undone() {
    let mut session = session(&["stop run."]);
    let stop = session.execute("move 5 to n perform until n = 0 continue end-perform");
    assert!(matches!(stop, DebugStop::Run(Stop::SliceUsed)));
    session.debugger.interrupt();
    assert_eq!(session.value("n"), "0");
    assert_eq!(session.statement(), "stop run");
}

#[test]
fn nothing_can_be_typed_in_the_past() {
    let mut session = session(&PERFORMS);
    session.step(1);
    session.debugger.back().unwrap();
    assert!(session.debugger.execute("move 1 to n", &mut session.console).is_err());
}

#[test]
fn show_gives_the_truth_of_a_condition_name() {
    let mut session = session(&["move 10 to n", "stop run."]);
    assert_eq!(session.value("big"), "false");
    session.step(1);
    assert_eq!(session.value("big"), "true");
}

#[test]
fn the_data_marks_what_the_last_statement_changed() {
    let mut session = session(&["move 1 to n", "move 5 to cell (2)", "stop run."]);
    session.step(2);
    let rows = session.debugger.data();
    let changed: Vec<_> = rows.iter().filter(|row| row.changed).map(|row| &row.name).collect();
    assert_eq!(changed, ["rec", "cell (2)"]);
}

#[test]
fn a_byte_map_has_bytes_only_in_a_run() {
    let map = ByteMap::new(&checked(&format!("{DATA} stop run.")), "rec").unwrap();
    assert_eq!(map.rows.iter().map(|row| row.offset).collect::<Vec<_>>(), [0, 0, 2]);
    assert_eq!(map.bytes, None);
    assert_eq!(session(&["stop run."]).debugger.byte_map("rec").unwrap().bytes.unwrap(), b"ab000");
}

#[test]
fn show_takes_a_reference_modification() {
    assert_eq!(session(&["stop run."]).value("rec (2:2)"), "\"b0\"");
}

#[test]
fn a_byte_map_of_an_unknown_name_suggests_a_near_one() {
    let error = ByteMap::new(&checked(&format!("{DATA} stop run.")), "heads").err().unwrap();
    assert!(error.0.ends_with("Did you mean `head`?"), "{error}");
}

#[test]
fn why_falls_back_on_the_last_store_when_none_changed_the_item() {
    let mut session = session(&["move 0 to n", "stop run."]);
    session.run_to_end();
    let change = session.debugger.why("n").unwrap();
    assert_eq!(session.debugger.sources().text(change.statement), "move 0 to n");
}

#[test]
fn a_subprograms_item_can_be_watched_before_it_is_called() {
    let mut session = session(&[
        "call 'inner' stop run.",
        "program-id. inner. data division. working-storage section. 1 own pic 9 value 0.",
        "procedure division. move 1 to own goback. end program inner. end program main.",
    ]);
    session.debugger.watch("own").unwrap();
    assert!(matches!(session.pause(ResumeMode::Continue), PauseReason::Watch(_)));
}

#[test]
fn a_typed_statement_with_an_error_is_refused_and_the_run_goes_on() {
    let mut session = session(&["stop run."]);
    assert!(session.debugger.execute("move 1 to nowhere", &mut session.console).is_err());
    session.run_to_end();
}

#[test]
fn a_typed_stop_run_ends_the_run() {
    let mut session = session(&["display n", "stop run."]);
    assert!(matches!(session.execute("stop run"), DebugStop::Run(Stop::Ended(0))));
    assert_eq!(session.debugger.position(), None);
    assert!(session.debugger.execute("display n", &mut session.console).is_err());
}
