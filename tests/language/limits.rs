//! Both sides of each limit in docs/limits.md, with memory and processor time capped.

use std::process::Command;

use crate::support::{BINARY, Outcome, Sandbox, finish};

fn capped(sandbox: &Sandbox, input: &str) -> Outcome {
    capped_to(100, "run", sandbox, input)
}

/// Carries out a command on `a.cob`.
pub fn capped_to(seconds: u32, command: &str, sandbox: &Sandbox, input: &str) -> Outcome {
    let script = format!("ulimit -v 2000000; ulimit -t {seconds}; exec \"$0\" {command} a.cob");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script, BINARY]).current_dir(&sandbox.folder);
    finish(shell, input)
}

fn program(data: &str, statements: &str) -> String {
    format!(
        "program-id. a.\ndata division.\nworking-storage section.\n{data}\nprocedure division.\n{statements}\n"
    )
}

/// `set_up` writes `a.cob` for a size, and gives its input.
#[track_caller]
fn assert_limit(
    within: usize,
    beyond: usize,
    refusal: &str,
    set_up: impl Fn(&Sandbox, usize) -> String,
) {
    let [within, beyond] = [within, beyond].map(|size| {
        let sandbox = Sandbox::new();
        capped(&sandbox, &set_up(&sandbox, size))
    });
    assert_eq!(within.status, Some(0), "{:.500}", within.stderr);
    assert!(
        matches!(beyond.status, Some(1 | 2)) && beyond.stderr.contains(refusal),
        "{:?} {:.500}",
        beyond.status,
        beyond.stderr
    );
}

#[track_caller]
fn assert_source_limit(
    within: usize,
    beyond: usize,
    refusal: &str,
    text: impl Fn(usize) -> String,
) {
    assert_limit(within, beyond, refusal, |sandbox, size| {
        sandbox.write("a.cob", text(size));
        String::new()
    });
}

#[test]
fn brackets_and_statements_nest_100_deep() {
    let nested = |open: &str, inner: &str, close: &str, depth| {
        [&open.repeat(depth), inner, &close.repeat(depth)].concat()
    };
    for beyond in [101, 100_000] {
        assert_source_limit(97, beyond, "too-deep", |depth| {
            program("1 n pic 9.", &format!("compute n = {}.", nested("(", "1", ")", depth)))
        });
        assert_source_limit(97, beyond, "too-deep", |depth| {
            program("1 n pic 9.", &nested("if n = 0\n", "continue\n", "end-if\n", depth))
        });
        assert_source_limit(97, beyond, "too-deep", |depth| {
            program(
                "1 n pic 9.",
                &format!(
                    "if {} continue.",
                    nested("not (", "n = 0", ")", depth / 2 + depth / 101 * 51)
                ),
            )
        });
    }
}

#[test]
fn a_long_line_and_a_long_formula_have_no_limit_of_their_own() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "a.cob",
        program("1 n pic 9(6).", &format!("compute n = 0{}. display n.", " + 1".repeat(100_000))),
    );
    assert_eq!(capped(&sandbox, "").stdout, "100000\n");
}

#[test]
fn a_source_file_has_at_most_64_mib() {
    let start = program("", "continue.");
    assert_source_limit(64 << 20, (64 << 20) + 1, "64 MiB", |size| {
        format!("{start}*>{}", "x".repeat(size - start.len() - 2))
    });
}

#[test]
fn copybooks_nest_32_deep() {
    assert_limit(32, 33, "more than 32 deep", |sandbox, depth| {
        sandbox.write("a.cob", program("", "copy c1."));
        (1..depth).for_each(|level| {
            sandbox.write(&format!("c{level}.cpy"), format!("copy c{}.\n", level + 1))
        });
        sandbox.write(&format!("c{depth}.cpy"), "continue.\n");
        String::new()
    });
}

#[test]
fn copying_and_replacing_cannot_make_a_program_without_end() {
    assert_limit(3, 30, "more than 10000 copybooks", |sandbox, depth| {
        sandbox.write("a.cob", program("", "copy c1."));
        (1..depth).for_each(|level| {
            sandbox.write(&format!("c{level}.cpy"), format!("copy c{}.\n", level + 1).repeat(2))
        });
        sandbox.write(&format!("c{depth}.cpy"), "continue.\n");
        String::new()
    });
    assert_source_limit(100, 3000, "too long", |count| {
        program(
            "",
            &format!(
                "replace ==x== by =={}==.\n{}.",
                "continue ".repeat(count),
                "x ".repeat(count)
            ),
        )
    });
}

fn continued(lines: usize, line: &str) -> String {
    let start = "       program-id. a.\n       procedure division.\n           display \"a\n";
    format!("{start}{}      -    \"z\".\n", format!("      -    {line}\n").repeat(lines - 1))
}

#[test]
fn a_literal_has_at_most_500_continuation_lines() {
    for beyond in [501, 5000] {
        assert_source_limit(500, beyond, "more than 500 lines", |lines| continued(lines, "\"b"));
    }
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", continued(501, "\"b"));
    assert_eq!(capped(&sandbox, "").stderr.matches("error[").count(), 1);
    // The limit is not one on a chain of lines, each of which starts another literal.
    sandbox.write("a.cob", continued(2000, "\"b\" \"c"));
    assert_eq!(capped(&sandbox, "").stdout.matches('c').count(), 1999);
}

#[test]
fn a_numeric_item_has_at_most_38_digits() {
    assert_source_limit(38, 39, "38", |digits| program(&format!("1 n pic 9({digits})."), ""));
}

#[test]
fn an_edited_number_has_at_most_255_characters() {
    assert_source_limit(255, 256, "255", |size| program(&format!("1 n pic 9b({}).", size - 1), ""));
}

#[test]
fn storage_has_at_most_256_mib() {
    assert_source_limit(255, 257, "too-much-storage", |count| {
        program(&format!("1 t. 5 e pic x(1048576) occurs {count}."), "continue.")
    });
}

#[test]
fn a_record_has_at_most_65535_bytes() {
    assert_source_limit(65_535, 65_536, "65535", |length| {
        format!(
            "program-id. a. environment division. input-output section. file-control. select f assign 'f'.
             data division. file section. fd f. 1 r pic x({length}). procedure division. open output f write r close f."
        )
    });
}

#[test]
fn performs_and_calls_go_100000_deep() {
    assert_source_limit(100_000, 100_001, "recursion", |depth| {
        program(
            "1 n pic 9(6) value 0.",
            &format!("perform p stop run. p. add 1 to n if n < {depth} perform p."),
        )
    });
    assert_source_limit(100_000, 100_001, "recursion", |depth| {
        program(
            "1 n pic 9(6) value 0.",
            &format!("if n < {depth} add 1 to n call 'a' end-if goback."),
        )
        .replace("id. a.", "id. a recursive.")
    });
}

#[test]
fn a_typed_line_has_at_most_1_mib() {
    assert_limit(1 << 20, (1 << 20) + 2, "longer than", |sandbox, length| {
        sandbox.write("a.cob", program("1 t pic x.", "accept t."));
        "x".repeat(length) + "\n"
    });
}
