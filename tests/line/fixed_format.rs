//! Commands leave labels in their columns, and break the lines that they make too long.

use super::{converse, with_file};
use crate::support::Sandbox;

const BARE: &str = "       IDENTIFICATION DIVISION.
       PROGRAM-ID. PAY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 AMT PIC 999 VALUE 100.
       01 TAX PIC 999 VALUE 30.
       01 NET PIC 999.
       PROCEDURE DIVISION.
           COMPUTE NET = AMT + AMT + AMT + AMT + AMT + AMT + AMT   - TAX
           DISPLAY NET
           DISPLAY AMT ' is the amount, as a long literal tells: it go
      -    'es on' AMT *> and a remark that has AMT in it, to its end
           STOP RUN.
";

/// With sequence numbers and labels.
fn deck() -> String {
    let card =
        |(line, number): (&str, usize)| format!("{number:06}{:66}PAY{number:05}\n", &line[6..]);
    BARE.lines().zip((10..).step_by(10)).map(card).collect()
}

fn output(sandbox: &Sandbox) -> String {
    let outcome = sandbox.superpet(&["run", "pay.cob"], "");
    assert_eq!(
        (outcome.status, outcome.stderr.as_str()),
        (Some(0), ""),
        "{}",
        sandbox.read("pay.cob")
    );
    outcome.stdout
}

fn past_column_72(text: &str) -> Vec<&str> {
    text.lines().filter_map(|line| line.get(72..)).filter(|rest| !rest.is_empty()).collect()
}

#[test]
fn commands_keep_the_result_and_the_labels() {
    let commands = [
        "rename AMT to GROSS",
        "rename AMT to A",
        "rename AMT to THE-AMOUNT-THAT-WAS-EARNED-IN-ALL",
        "replace AMT with GROSS-PAY",
        "replace-word AMT with A",
        "*c*/AMT/AMOUNT/",
        "9,13 outdent",
        "9,13 indent\n9,$ indent\n9,$ indent",
        "9,13 comment\n9,13 comment",
    ];
    for text in [BARE.to_owned(), deck()] {
        for command in commands {
            let sandbox = with_file("pay.cob", &text);
            let before = output(&sandbox);
            assert!(before.starts_with("670\n100 is the amount"));
            let said = sandbox.superpet(&["pay.cob"], &format!("{command}\nsave\n")).stdout;
            assert!(!said.contains("error"), "{command}: {said}");
            let saved = sandbox.read("pay.cob");
            assert_eq!(output(&sandbox), before, "{command}:\n{saved}");
            assert_eq!(past_column_72(&saved), past_column_72(&text), "{command}:\n{saved}");
            assert_eq!(saved == text, command.contains("comment"), "{command}:\n{saved}");
        }
    }
}

#[test]
fn a_change_within_a_continued_literal_is_all_that_changes_in_it() {
    for new in ["sum", "whole amount of the pay"] {
        let sandbox = with_file("pay.cob", &deck());
        let before = output(&sandbox);
        sandbox.superpet(&["pay.cob"], &format!("replace amount with {new}\nsave\n"));
        assert_eq!(output(&sandbox), before.replace("amount", new));
    }
}

#[test]
fn replace_leaves_numbers_and_labels_unless_they_are_all_that_match() {
    let sandbox = with_file("pay.cob", &deck());
    let said = sandbox.superpet(&["pay.cob"], "replace PAY with WAGE\nsave\n").stdout;
    assert!(said.contains("1 change on 1 line. Left as they were: 13"), "{said}");
    assert_eq!(sandbox.read("pay.cob"), deck().replace("PAY. ", "WAGE."));
    sandbox.superpet(&["pay.cob"], "replace PAY with WAG\nsave\n");
    assert_eq!(sandbox.read("pay.cob").matches("WAG00").count(), 13);
}

#[test]
fn long_lines_that_are_read_whole_have_no_labels() {
    let long = "           COMPUTE NET = AMT + AMT + AMT + AMT + AMT + AMT + AMT  -     TAX\n           ADD AMT AMT TO NET ON SIZE ERROR DISPLAY 'that is too much' END-ADD";
    let text = BARE.replace(BARE.lines().nth(8).unwrap(), long);
    let sandbox = with_file("pay.cob", &text);
    sandbox.superpet(&["pay.cob"], "rename AMT to AMOUNT\nsave\n");
    assert!(sandbox.read("pay.cob").contains(&long.replace("AMT", "AMOUNT")));
    assert!(output(&sandbox).starts_with("870\n"));
}

#[test]
fn a_sequence_number_keeps_its_width() {
    let sandbox = with_file("pay.cob", &deck());
    let script = "replace 000120 with 120\nreplace 000010 with 0000010\nsave\n";
    let said = sandbox.superpet(&["pay.cob"], script).stdout;
    assert!(said.contains("too long for the sequence number of line 1"), "{said}");
    assert_eq!(sandbox.read("pay.cob"), deck().replace("000120-", "120   -"));
}

#[test]
fn a_replacement_that_would_spoil_a_margin_is_refused() {
    let sandbox = with_file("pay.cob", &deck());
    let script = "replace 0009 with 9\nreplace TAXPAY with X\nsave\n";
    let said = sandbox.superpet(&["pay.cob"], script).stdout;
    assert!(said.contains("spoil the sequence number of line 9"), "{said}");
    assert!(said.contains("a part of the label of line 9"), "{said}");
    assert_eq!(sandbox.read("pay.cob"), deck());
    let said = sandbox.superpet(&["pay.cob"], "replace 000090 with 000095\n").stdout;
    assert!(said.contains("None was in the code"), "{said}");
}

#[test]
fn a_word_ends_where_a_label_starts() {
    let sandbox = with_file("pay.cob", &deck());
    sandbox.superpet(&["pay.cob"], "replace-word TAX with DUE\nsave\n");
    assert_eq!(sandbox.read("pay.cob"), deck().replace("TAX", "DUE"));
}

#[test]
fn a_change_that_reaches_the_indicator_is_one_of_the_code() {
    converse(
        &with_file("a.cob", "000100 PROCEDURE DIVISION.\n000200*    STOP RUN.\n"),
        "
> get a
a.cob: 2 lines.
> 2 c/0*/0 /
   2  000200     STOP RUN.
1 change on 1 line.
> bye!",
    );
}
