//! Runs whose writes fail. Some statement says so, and truly says how much is on the disk.

use super::size_limit::limited;
use crate::support::{Outcome, Sandbox};

/// A SELECT's clauses and an FD's, for each way in which a file is kept.
const KINDS: [(&str, &str); 6] = [
    ("sequential", ""),
    ("sequential", "record varying from 1 to 100"),
    ("line sequential", ""),
    ("line sequential", "linage 1000"),
    ("organization relative", ""),
    ("indexed record key k", ""),
];

/// From nothing to room for all, through each flush of the 851 records.
const LIMITS: [u32; 9] = [2, 5, 8, 33, 70, 131, 150, 230, 900];

const WRITE_ALL: &str = "perform 851 times add 1 to n move n to k move all 'x' to v write r \
                         end-perform";

fn program(select: &str, description: &str, statements: &str) -> String {
    format!(
        "program-id. p. environment division. input-output section. file-control.
         select f assign 'f' {select}.
         select g assign 'g'. select work assign 'work'.
         data division. file section. fd f {description}. 1 r. 2 k pic 9(4). 2 v pic x(96).
         fd g. 1 gr pic x(100). sd work. 1 w. 2 wk pic 9(4). 2 pic x(96).
         working-storage section. 1 n pic 9(4) value 0. 1 st pic xx. 1 answer pic x.
         procedure division. {statements}."
    )
}

fn run(sandbox: &Sandbox, blocks: u32, program: &str) -> Outcome {
    sandbox.write("p.cob", program);
    limited(sandbox, blocks, &["run", "p.cob"], "")
}

/// How many records `f` has, which must be whole and be numbered from 1.
fn count(sandbox: &Sandbox, select: &str, description: &str) -> u32 {
    let statements = "open input f perform forever read f at end exit perform end-read add 1 to n
        if k not = n or (v not = all 'x' and all 'y') display 'torn ' r end-if end-perform display n";
    sandbox.write("count.cob", program(select, description, statements));
    let outcome = sandbox.superpet(&["run", "count.cob"], "");
    assert_eq!(outcome.stderr, "");
    outcome.stdout.trim().parse().unwrap_or_else(|_| panic!("{select}: {}", outcome.stdout))
}

/// The count in the last message about the disk.
fn told(text: &str) -> Option<u32> {
    let message = text.lines().rfind(|line| line.contains(" on the disk"))?;
    message.split_once("; ")?.1.split(' ').next()?.parse().ok()
}

#[test]
fn a_run_that_cannot_store_all_fails_and_says_how_much_it_has() {
    for (select, description) in KINDS {
        for (blocks, ending) in LIMITS.into_iter().zip(["close f", "stop run"].iter().cycle()) {
            let sandbox = Sandbox::new();
            let statements = format!("open output f {WRITE_ALL} {ending}");
            let outcome = run(&sandbox, blocks, &program(select, description, &statements));
            let stored = count(&sandbox, select, description);
            let expected = if stored == 851 { (Some(0), None) } else { (Some(1), Some(stored)) };
            assert_eq!((outcome.status, told(&outcome.stderr)), expected, "{select}: {outcome:?}");
            assert!(outcome.stderr.matches("on the disk").count() <= 1, "{outcome:?}");
        }
    }
}

#[test]
fn with_a_file_status_the_close_fails_too_and_a_notice_says_how_much_is_stored() {
    for (select, description) in KINDS {
        for blocks in [8, 70] {
            let sandbox = Sandbox::new();
            let statements = format!("open output f {WRITE_ALL} close f display st");
            let with_status = format!("{select} file status st");
            let outcome = run(&sandbox, blocks, &program(&with_status, description, &statements));
            assert!(["24\n", "30\n", "34\n"].contains(&&*outcome.stdout), "{select}: {outcome:?}");
            assert_eq!(told(&outcome.stderr), Some(count(&sandbox, select, description)));
        }
    }
}

#[test]
fn a_rewrite_that_cannot_be_stored_tears_no_record() {
    let rewrite = "open i-o f perform 851 times read f move all 'y' to v rewrite r end-perform";
    for (select, _) in KINDS.into_iter().filter(|(_, description)| description.is_empty()) {
        for blocks in [1, 33, 70] {
            let sandbox = Sandbox::new();
            run(&sandbox, 900, &program(select, "", &format!("open output f {WRITE_ALL}")));
            let outcome = run(&sandbox, blocks, &program(select, "", rewrite));
            assert_eq!(outcome.status, Some(1), "{select}: {outcome:?}");
            assert_eq!(count(&sandbox, select, ""), 851);
        }
    }
}

#[test]
fn a_failure_at_a_wait_or_a_pause_is_told_at_once_and_not_forgotten() {
    for (select, description) in KINDS {
        for (wait, answer) in [("accept answer", "y"), ("enter debugging", "c")] {
            let sandbox = Sandbox::new();
            let statements = format!(
                "open output f {} {wait} display 'goes on' close f display 'closed ' st",
                WRITE_ALL.replace("851", "200")
            );
            let with_status = format!("{select} file status st");
            sandbox.write("p.cob", program(&with_status, description, &statements));
            let outcome = limited(&sandbox, 8, &["--line", "p.cob"], &format!("run\n{answer}\n"));
            let (before, after) = outcome.stdout.split_once("\ngoes on\n").unwrap();
            assert_eq!(told(before), Some(count(&sandbox, select, description)), "{outcome:?}");
            assert!(after.contains("closed ") && !after.contains("closed 00"), "{outcome:?}");
        }
    }
}

#[test]
fn every_file_that_fails_at_the_end_of_the_run_is_named() {
    let statements = "open output f g perform 200 times write r write gr end-perform";
    let outcome = run(&Sandbox::new(), 8, &program("file status st", "", statements));
    assert_eq!(outcome.status, Some(1));
    assert!(outcome.stderr.contains("`f` failed") && outcome.stderr.contains("`g` failed"));
}

#[test]
fn a_report_that_does_not_fit_fails() {
    let sandbox = Sandbox::new();
    let outcome = run(
        &sandbox,
        8,
        "program-id. p. environment division. input-output section. file-control.
         select f assign 'f' line sequential. data division. file section. fd f report is sales.
         report section. rd sales. 1 sale type detail line plus 1. 2 column 1 pic x(60) value all 'x'.
         procedure division. open output f initiate sales
         perform 2000 times generate sale end-perform terminate sales close f.",
    );
    assert_eq!(outcome.status, Some(1));
    assert_eq!(told(&outcome.stderr), Some(sandbox.read("f").lines().count() as u32));
}

#[test]
fn the_status_after_a_sort_shows_a_record_that_it_could_not_write() {
    let sort = "sort work ascending wk using g giving f display st";
    let sandbox = Sandbox::new();
    sandbox.write("g", (1..=851).map(|n| format!("{n:04}{:x<96}", "")).collect::<String>());
    let outcome = run(&sandbox, 8, &program("file status st", "", sort));
    assert_eq!((&*outcome.stdout, told(&outcome.stderr)), ("34\n", Some(count(&sandbox, "", ""))));
    sandbox.write("g", "1".repeat(200));
    let outcome = run(&sandbox, 900, &program("indexed record key k file status st", "", sort));
    assert_eq!(outcome.stdout, "21\n");
}

#[test]
fn a_sort_that_cannot_spill_has_not_yet_emptied_its_output() {
    // The first 64 MiB are spilled while records come in, and the rest when they have all come.
    let program = "program-id. p. environment division. input-output section. file-control.
         select f assign 'f'. select work assign 'work'. data division. file section.
         fd f. 1 r pic x(65000). sd work. 1 w. 2 wk pic 9(4). 2 pic x(64996).
         procedure division. sort work ascending wk input procedure feed giving f stop run.
         feed. move 1 to wk perform 2060 times release w end-perform.";
    // One limit or the other falls between the two, whatever the size of the shell's blocks.
    for blocks in [8, 66_000, 132_000] {
        let sandbox = Sandbox::new();
        sandbox.write("f", "precious");
        let outcome = run(&sandbox, blocks, program);
        if outcome.status != Some(0) {
            assert!(outcome.stderr.contains("the sort's temporary file failed"), "{outcome:?}");
            assert_eq!(sandbox.read("f"), "precious");
        }
        assert!(blocks == 132_000 || outcome.status == Some(1));
    }
}
