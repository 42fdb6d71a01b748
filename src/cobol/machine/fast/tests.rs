//! Random programs, run on both paths: memory, notices and the ending must be the same.
//! Since a step that always declines would pass that test, some are also checked to be fast.

use std::fmt::Write;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngAlgorithm, TestRng, TestRunner};

use crate::cobol::check::Options;
use crate::cobol::dialect::Dialect;
use crate::cobol::machine::{Halt, Machine};
use crate::cobol::testing::{Recorder, checked, checked_with, environment};

const NUMBERS: usize = 8;
const TEXTS: usize = 4;

fn numeric_entry() -> impl Strategy<Value = String> {
    let usages = vec![
        "",
        "",
        "",
        "comp",
        "comp",
        "comp-3",
        "comp-3",
        "comp-5",
        "comp-x",
        "sign leading separate",
    ];
    (any::<bool>(), prop_oneof![1..6u32, 1..19u32], 0..5u32, select(usages), -999_999..999_999i64)
        .prop_map(|(signed, digits, decimals, usage, value)| {
            let sign = if signed || usage.starts_with("sign") { "s" } else { "" };
            let decimals = if decimals > 2 {
                format!("v9({})", decimals.pow(2) - 8)
            } else {
                "9".repeat(decimals as usize)
            };
            let value = (if sign.is_empty() { value.abs() } else { value }) % 10i64.pow(digits);
            format!("pic {sign}9({digits}){decimals} {usage} value {value}")
        })
}

fn number() -> impl Strategy<Value = String> {
    prop_oneof![
        6 => (0..NUMBERS).prop_map(|index| format!("n{index}")),
        1 => select(vec!["cell (i)", "cell (x)", "cell (j + 1)", "cell (3)", "spot (i, j)", "spot (x, i)", "i", "j"]).prop_map(String::from),
    ]
}

fn value() -> impl Strategy<Value = String> {
    let literals =
        vec!["0", "1", "2", "3", "7", "-4", "100", "0.5", "1.25", "-0.003", "1200", "999999999"];
    prop_oneof![3 => number(), 2 => select(literals).prop_map(String::from)]
}

fn expression() -> impl Strategy<Value = String> {
    value().prop_recursive(3, 8, 2, |inner| {
        prop_oneof![
            8 => (inner.clone(), select(vec!["+", "-", "*", "/"]), inner.clone()).prop_map(|(a, operator, b)| format!("({a} {operator} {b})")),
            1 => inner.clone().prop_map(|base| format!("({base} ** 2)")),
            1 => (select(vec!["mod", "rem", "max", "min"]), inner.clone(), inner).prop_map(|(name, a, b)| format!("function {name} ({a}, ({b}))")),
        ]
    })
}

fn text_item() -> impl Strategy<Value = String> {
    let parts = vec![
        "t0 (i:1)",
        "t3 (j:i)",
        "t3 (2:5)",
        "t3 (i:)",
        "word (i)",
        "word (x)",
        "raw (i:2)",
        "raw (9:)",
    ];
    prop_oneof![
        (0..TEXTS).prop_map(|index| format!("t{index}")),
        select(parts).prop_map(String::from)
    ]
}

fn text() -> impl Strategy<Value = String> {
    prop_oneof![
        text_item(),
        select(vec!["'a'", "'b'", "'ab'", "' '", "'12'", "'ba b'"]).prop_map(String::from)
    ]
}

fn condition() -> impl Strategy<Value = String> {
    let relation = || select(vec!["=", "<", ">", "not =", "<=", ">="]);
    let simple = prop_oneof![
        (number(), relation(), expression())
            .prop_map(|(a, relation, b)| format!("{a} {relation} {b}")),
        (text_item(), relation(), text())
            .prop_map(|(a, relation, b)| format!("{a} {relation} {b}")),
        select(vec!["vowel", "middling", "not vowel", "t1 numeric", "n0 numeric", "t2 = spaces"])
            .prop_map(String::from),
    ]
    .boxed();
    prop_oneof![2 => simple.clone(), 1 => (simple.clone(), select(vec!["and", "or"]), simple).prop_map(|(a, joint, b)| format!("{a} {joint} {b}"))]
}

fn statement() -> impl Strategy<Value = String> {
    let rounded = || select(vec!["", "rounded"]);
    let guard = || select(vec!["", "on size error add 1 to marks"]);
    let result = || prop_oneof![5 => number(), 1 => Just("edited".to_owned())];
    let forms = vec![("add", "to"), ("subtract", "from"), ("multiply", "by"), ("divide", "into")];
    let fixed = vec![
        "move 2 to i",
        "perform varying j from 1 by i until j > 4 or marks > 99 add 1 to marks end-perform",
        "add 1 to n0 if n0 > n1 add 1 to marks",
        "subtract n2 from i if i = 0 move 1 to i",
        "move edited to n3",
        "move t3 (9:2) to n4",
        "move raw (i:2) to edited",
        "move 4 to j",
        "set x to 3",
        "add 1 to i",
        "initialize rows",
        "move zero to n1 cell (i) i",
        "set x to 1 search row when cell (x) = n1 add 1 to marks",
        "search row at end set x to 1 when word (x) = t1 add 1 to marks",
        "search all row at end add 1 to marks when word (x) = t1 continue",
        "search all row when word (x) = 'b' add 1 to marks",
        "call 'sub' using n0 by content t1",
        "call 'sub' using by content n0 by reference word (i)",
    ];
    prop_oneof![
        5 => (result(), rounded(), expression(), guard()).prop_map(|(to, rounded, value, guard)| format!("compute {to} {rounded} = {value} {guard}")),
        4 => (select(forms), value(), prop::collection::vec(number(), 1..3), rounded(), guard())
            .prop_map(|((verb, word), value, to, rounded, guard)| format!("{verb} {value} {word} {} {rounded} {guard}", to.join(" "))),
        2 => (value(), value(), result(), number()).prop_map(|(a, b, to, left)| format!("divide {a} by {b} giving {to} remainder {left}")),
        3 => (value(), prop::collection::vec(result(), 1..3)).prop_map(|(from, to)| format!("move {from} to {}", to.join(" "))),
        2 => (text(), text_item()).prop_map(|(from, to)| format!("move {from} to {to}")),
        3 => condition().prop_map(|condition| format!("if {condition} add 1 to marks else add 3 to marks")),
        1 => (text(), text(), text()).prop_map(|(a, b, c)| format!("string {a} delimited {b} {c} delimited size into t3 pointer j on overflow move 1 to j")),
        1 => (text(), text()).prop_map(|(a, b)| format!("unstring t3 delimited all {a} or {b} into t1 count n2 t2 tallying marks on overflow add 1 to marks")),
        1 => (text_item(), select(vec!["all", "leading"]), text(), text()).prop_map(|(subject, kind, a, b)| format!("inspect {subject} tallying marks for {kind} {a} all 'b' after {b}")),
        1 => (text_item(), text()).prop_map(|(subject, a)| format!("inspect {subject} replacing first 'ab' by 'ba' all 'a' by 'c' before {a}")),
        1 => text_item().prop_map(|subject| format!("inspect {subject} converting t1 to word (i)")),
        2 => (number(), value(), value(), value()).prop_map(|(subject, a, b, c)| format!(
            "evaluate {subject} when {a} add 1 to marks when {b} thru {c} when > 99 add 2 to marks when not 1 add 4 to marks"
        )),
        1 => text_item().prop_map(|subject| format!(
            "evaluate {subject} when 'a' add 1 to marks when ' ' thru 'b' add 2 to marks when other add 4 to marks"
        )),
        3 => select(fixed).prop_map(String::from),
    ]
}

fn program() -> impl Strategy<Value = String> {
    let entries = prop::collection::vec(numeric_entry(), NUMBERS + 1);
    (entries, prop::collection::vec(statement(), 12)).prop_map(|(entries, statements)| {
        let mut text = String::from("program-id. main. data division. working-storage section. 1 numbers.\n");
        for (index, entry) in entries[1..].iter().enumerate() {
            writeln!(text, "5 n{index} {entry}.").unwrap();
        }
        let cell = &entries[0];
let statements = statements.join(".\n");
        text + &format!(
            "1 raw redefines numbers pic x(12).
             1 rows. 5 row occurs 6 ascending key word indexed x. 9 cell {cell}. 9 word pic xx value 'ab'.
             1 grid. 5 band occurs 4. 9 spot pic s9(4) comp occurs 5 value 3.
             1 i pic s9(9) comp value 1. 88 middling value 2 thru 3.
             1 j pic 99 value 2. 1 marks pic 9(4) comp value 0. 1 edited pic -zz,zz9.99.
             1 t0 pic x(4) value 'abba'. 1 t1 pic xx value 'b'. 1 t2 pic x value 'a'. 88 vowel value 'a' 'e' thru 'i'.
             1 t3 pic x(20) value 'ab a,bb 12 abab'.
             procedure division. set x to 2 move 'b' to word (5) move 'c' to word (6).
             {statements}.
             program-id. sub. data division. linkage section. 1 p pic x. 1 q pic xx.
             procedure division using p q. move q to p move 'b' to q add 1 to return-code. end program sub.
             end program main."
        )
    })
}

#[derive(Debug, PartialEq)]
struct RunResult {
    memory: Vec<u8>,
    /// Output and notices.
    console: String,
    ending: String,
}

fn run(mut machine: Machine) -> RunResult {
    let mut console = Recorder::default();
    machine.begin_slice();
    let ending = match machine.run(&mut console) {
        Halt::Failed(failure) => format!("{:?} {}", failure.span, failure.message),
        halt => format!("{halt:?}"),
    };
    let memory = machine.core.bytes()[..machine.checked.model.memory_size].to_vec();
    RunResult { memory, console: console.text, ending }
}

#[test]
fn the_fast_path_agrees_with_the_general_path() {
    let cases = std::env::var("PROPTEST_CASES").map_or(1500, |cases| cases.parse().unwrap());
    let config = ProptestConfig { cases, failure_persistence: None, ..ProptestConfig::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let inputs = (program(), select(vec![Dialect::Standard, Dialect::Waterloo]));
    let agreement = runner.run(&inputs, |(text, dialect)| {
        let machine = || {
            let mut checked =
                checked_with(&text, Options { dialect: Some(dialect), ..Options::default() });
            let main =
                checked.runnable_program().unwrap_or_else(|| panic!("{:?}", checked.diagnostics));
            Machine::new(checked, main, environment())
        };
        let mut general = machine();
        general.steps.iter_mut().for_each(|step| step.action = Box::new(|_| None));
        prop_assert_eq!(run(machine()), run(general));
        Ok(())
    });
    agreement.unwrap_or_else(|failure| panic!("{}", failure.to_string().replace("\\n", "\n")));
}

/// Whether the statement's first instruction runs on the fast path, without declining.
fn runs_fast(statement: &str) -> bool {
    let mut checked = checked(&format!(
        "program-id. p. data division. working-storage section.
         01 a pic s9v9 value -7.5. 01 b pic 9 value 2. 01 c pic x value 'A'. 01 r pic s999v9.
         procedure division. {statement}."
    ));
    let main = checked.runnable_program().unwrap();
    let mut machine = Machine::new(checked, main, environment());
    let step = machine.steps.iter().find(|step| step.starts_statement).unwrap();
    (step.action)(&mut machine.core).is_some()
}

/// They are chosen by name, so a misspelling would lose only speed, which no other test sees.
#[test]
fn the_simple_functions_have_fast_steps() {
    let calls = [
        "integer-part (a)",
        "abs (a)",
        "rem (a, b)",
        "mod (a, b)",
        "max (a, b)",
        "min (a, b)",
        "ord (c)",
    ];
    for call in calls {
        assert!(runs_fast(&format!("compute r = function {call}")), "{call}");
    }
    assert!(!runs_fast("compute r = function sqrt (b)"));
}
