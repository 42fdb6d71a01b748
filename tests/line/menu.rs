//! Choosing from the menu, and starting a program.

use super::converse;
use crate::support::Sandbox;

fn after_menu(input: &str) -> String {
    let printed = Sandbox::new().superpet(&["--line"], input).stdout;
    printed.split_once("leave\n").unwrap().1.trim().to_owned()
}

#[test]
fn first_letters_choose_until_a_command_is_given() {
    for input in ["t\n", "Tut\n", "\nt\n", "oops\nt\n"] {
        assert!(after_menu(input).contains("Lesson 1"), "{input:?}");
    }
    assert!(after_menu("d\n").contains("0 files"));
    let deleted = after_menu("new\nd\n");
    assert!(deleted.contains("deleted") && !deleted.contains("0 files"), "{deleted}");
}

#[test]
fn cobol_leads_to_the_editor() {
    assert!(after_menu("cobol\n").starts_with("`new` starts a program"));
}

#[test]
fn a_new_program_is_named_after_its_file() {
    let names = [
        ("pay", "pay"),
        ("my pay_2.cbl", "my-pay-2"),
        ("sort", "sort-program"),
        ("42", "untitled"),
    ];
    for (file, id) in names {
        let script = format!(
            "
> new {file}
A new program of 15 lines. Statements go after line 14.
> 5
   5   program-id. {id}."
        );
        converse(&Sandbox::new(), &script);
    }
}
