//! No reading of a file leaves code out in silence.

use crate::support::{Outcome, Sandbox};

fn outcome(command: &str, text: &str) -> Outcome {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", text);
    sandbox.superpet(&[command, "a.cob"], "")
}

/// With its headers after `margin`, and `tot` at 3.
fn program(margin: &str, statements: &str) -> String {
    let headers =
        "program-id. a.\ndata division.\nworking-storage section.\n01 tot pic 999 value 3.
01 tax pic 999 value 1.\nprocedure division.";
    headers.lines().map(|line| format!("{margin}{line}\n")).collect::<String>() + statements + "\n"
}

fn bracketed(margin: &str, depth: usize) -> String {
    let (open, close) = ("(\n".repeat(depth), ")\n".repeat(depth));
    let statements = format!(
        "{margin}compute tot = tot *\n{open}        tot + tot\n{close}{margin}display tot."
    );
    program(margin, &statements)
}

#[test]
fn brackets_in_column_one_count_however_the_rest_is_indented() {
    for margin in ["", " ", "       "] {
        assert_eq!(outcome("run", &bracketed(margin, 1)).stdout, "018\n");
        let deep = outcome("run", &bracketed(margin, 200));
        assert!(deep.status == Some(2) && deep.stderr.contains("too-deep"), "{deep:?}");
    }
}

#[test]
fn a_mistake_is_not_mended_by_a_format_that_ignores_it() {
    let mistakes = [
        "compute tot = tot *\n(\n        tot + tot.",
        "display 'a'\ndsplay 'b'.",
        "move 1 to tot.\ntotl\ndisplay tot.",
        "compute tot = 8\n/ 2 +\ndisplay tot.",
        "compute tot = 8\n      / 2 +\ndisplay tot.",
        "move 1\n- 2 to tot.",
        "display tot\n      dsplay tot.",
        "display 4\n/\n2.",
        &format!("{:72}- tax", "move 1 to tot"),
    ];
    for mistake in mistakes {
        let ran = outcome("run", &program("", mistake));
        assert_eq!(ran.status, Some(2), "{mistake}: {ran:?}");
    }
}

#[test]
fn a_fixed_program_with_a_header_out_of_place_is_still_read_as_fixed() {
    let statements = "000100     display 'a'.\n      /\n      D    display 'b'.\n           disp
      -    lay 'c'.";
    let text = "identification division.\n".to_owned() + &program("       ", statements);
    assert_eq!(outcome("run", &text).stdout, "a\nc\n");
    let tagged = text.replace("000100", "JSMITH");
    assert_eq!(outcome("run", &tagged).stdout, "a\nc\n");
    assert!(outcome("check", &tagged).stderr.contains("this is ignored"));
}

#[test]
fn code_in_the_sequence_area_of_a_fixed_program_draws_a_warning() {
    let text = "       >>SOURCE FORMAT IS FIXED\n".to_owned() + &bracketed("       ", 1);
    let checked = outcome("check", &text);
    assert_eq!(checked.status, Some(0));
    assert!(checked.stderr.contains("`(`, the first of 2, is left of the margin"), "{checked:?}");
}

#[test]
fn code_past_column_72_draws_a_warning_and_a_label_does_not() {
    let check = |margin: &str, line: &str, beyond: &str| {
        let statements =
            format!("{:72}{beyond}\n{margin}    display tot.", margin.to_owned() + line);
        outcome("check", &program(margin, &statements))
    };
    for margin in ["       ", "000100 "] {
        for (line, beyond) in [
            ("    compute tot = tot", "- tax"),
            ("    compute tot = tot", " * 2"),
            ("    add 1 to tot", "tax"),
            ("    display tot", "100"),
            ("", "display tax."),
        ] {
            let checked = check(margin, line, beyond);
            assert!(checked.stderr.contains("warning[past-column-72]"), "{beyond}: {checked:?}");
        }
        for label in ["PAY00010", "00000100", "A", "CHG 12", "*CHG01"] {
            assert_eq!(check(margin, "    add 1 to tot", label).stderr, "", "{label}");
        }
    }
}

#[test]
fn code_past_column_72_is_told_from_the_labels_around_it() {
    let labelled: String = program("       ", "           display tot")
        .lines()
        .map(|line| format!("{line:72}PAYROLL\n"))
        .collect();
    let last =
        |beyond| format!("{labelled}{:72}{beyond}\n       .\n", "           compute tot = tot");
    assert_eq!(outcome("check", &last("PAYROLL")).stderr, "");
    assert!(outcome("check", &last("- tax")).stderr.contains("warning[past-column-72]"));
}

#[test]
fn a_statement_after_a_starred_tag_is_told_of_and_left_as_it_is() {
    let line = "*OLD*      add 4 to tot\n";
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", program("       ", &format!("{line}           display tot.")));
    let said = sandbox.superpet(&["check", "a.cob"], "").stderr;
    assert!(said.contains("this `*` makes the line a comment"), "{said}");
    assert_eq!(sandbox.superpet(&["fmt", "a.cob"], "").status, Some(0));
    assert!(sandbox.read("a.cob").contains(line));
}
