//! Each warning beside its near misses, which must draw none.

use crate::support::Sandbox;

const DATA: &str = "\
program-id. sample.
data division.
working-storage section.
01  n pic 9.
01  m pic s99.
01  t pic xx.
01  alias redefines t pic 99.
procedure division.
";

#[track_caller]
fn assert_draws(code: &str, loud: &[&str], quiet: &[&str]) {
    let sandbox = Sandbox::new();
    for (statements, expected) in
        loud.iter().map(|it| (it, vec![code])).chain(quiet.iter().map(|it| (it, vec![])))
    {
        sandbox.write("a.cob", format!("{DATA}{statements}\n"));
        let found: serde_json::Value =
            serde_json::from_str(&sandbox.superpet(&["check", "--json", "a.cob"], "").stdout)
                .unwrap();
        let codes: Vec<_> =
            found.as_array().unwrap().iter().map(|it| it["code"].as_str().unwrap()).collect();
        assert_eq!(codes, expected, "{statements}");
    }
}

#[test]
fn a_literal_that_cannot_fit() {
    let loud = ["move 10 to n.", "move -1 to n.", "move 'abc' to t."];
    assert_draws(
        "does-not-fit",
        &loud,
        &[
            "move 009 to n.",
            "move 1.5 to n.",
            "move -99 to m.",
            "move 'ab  ' to t.",
            "move '------' to t.",
        ],
    );
}

#[test]
fn a_condition_with_one_outcome() {
    let loud = [
        "if n < 0 continue.",
        "if n = 1 and 2 continue.",
        "if t = 'yes' continue.",
        "if m > 5 and < 3 continue.",
        "if m = 1 and n > 9 continue.",
    ];
    let quiet = [
        "if m < 0 continue.",
        "if n >= 0 and <= 5 continue.",
        "if t not = 'y' and 'n' continue.",
        "if t = 'no ' continue.",
        "if n = 1 and m = 2 continue.",
    ];
    assert_draws("constant-condition", &loud, &quiet);
}

#[test]
fn a_loop_that_cannot_end() {
    let loud = [
        "perform until n = 5 add 1 to m end-perform.",
        "perform p until t = 'no'. stop run. p. display t.",
    ];
    let quiet = [
        "perform until t = '05' add 1 to alias end-perform.",
        "perform until n = 5 exit perform end-perform.",
        "perform p until t = 'no'. stop run. p. perform q. q. accept t.",
        "perform p until t = 'no'. p. stop run.",
        "perform until 1 = 2 display 'for ever' end-perform.",
    ];
    assert_draws("endless-loop", &loud, &quiet);
}

#[test]
fn falling_into_a_performed_paragraph() {
    let quiet = [
        "perform p. goback. p. display 1.",
        "perform p. perform q. p. display 1. q. stop run.",
        "if n = 1 perform q. q. stop run.",
    ];
    assert_draws(
        "falls-through",
        &["perform p 2 times. p. display 1.", "perform p. if n = 1 stop run. p. display 1."],
        &quiet,
    );
}

#[test]
fn indentation_that_lies() {
    let loud = [
        "if n = 1\n    display 1.\n    display 2.",
        "if n = 1\n    if m = 1\n        display 1\nelse\n    display 2.",
    ];
    let quiet = [
        "if n = 1\ndisplay 1\ndisplay 2.",
        "if n = 1\n    display 1\nelse\nif n = 2\n    display 2.",
        "if n = 1\n    display 1\ndisplay 2\nend-if.",
    ];
    assert_draws("misleading-indent", &loud, &quiet);
}
