//! A rename keeps what a program means, and says which thing it took.

use super::with_file;
use crate::support::Sandbox;

const TWO_GROUPS: &str = "01 emp. 05 ytd pic 999 value 123.\n01 totals. 05 ytd pic 999 value 0.";

fn program(data: &str, statements: &str) -> Sandbox {
    let text = format!(
        "program-id. p.\ndata division. working-storage section.\n{data}\nprocedure division.\n{statements}\n"
    );
    with_file("p.cob", &text)
}

fn said(sandbox: &Sandbox, commands: &str) -> String {
    sandbox.superpet(&["p.cob"], &format!("{commands}\nsave all\n")).stdout
}

#[track_caller]
fn assert_refused(sandbox: &Sandbox, command: &str, cause: &str) {
    let before = sandbox.read("p.cob");
    let said = said(sandbox, command);
    assert!(said.contains("error: ") && said.contains(cause), "{said}");
    assert_eq!(sandbox.read("p.cob"), before);
}

#[test]
fn a_rename_neither_parts_nor_makes_a_corresponding_pair() {
    for verb in ["move", "add"] {
        let statement = format!("    {verb} corresponding emp to totals.");
        assert_refused(&program(TWO_GROUPS, &statement), "rename ytd to pay", "`CORRESPONDING`");
        let unpaired = program(&TWO_GROUPS.replacen("ytd", "pay", 1), &statement);
        assert_refused(&unpaired, "rename pay to ytd", "already called");
    }
}

#[test]
fn a_name_that_is_known_outside_the_program_is_not_renamed() {
    let external = program("01 rate pic 9 external.", "    display rate.");
    assert_refused(&external, "rename rate to pay", "`EXTERNAL`");
    let text = "program-id. p.\nenvironment division. input-output section. file-control.\n\
                select ledger assign to disk.\ndata division. file section.\n\
                fd ledger. 01 sale pic x.\nprocedure division.\n    open input ledger.\n";
    assert_refused(&with_file("p.cob", text), "rename ledger to book", "its data file");
    let named = with_file("p.cob", &text.replace("disk", "'sales'"));
    assert!(said(&named, "rename ledger to book").contains("in 3 places"));
}

#[test]
fn of_two_namesakes_the_one_at_the_cursor_is_renamed_and_the_other_is_told() {
    let sandbox = program(TWO_GROUPS, "    display ytd of emp ytd of totals.");
    let said = said(&sandbox, "go 4:16\nrename ytd to whole");
    assert!(said.contains("the `ytd` of line 4. The one of line 3 keeps its name"), "{said}");
    assert!(sandbox.read("p.cob").contains("display ytd of emp whole of totals."));
}

#[test]
fn a_rename_reaches_debugging_lines_that_are_turned_off() {
    let sandbox = program("01 rate pic 9.", ">>D display 'rate' rate\n    stop run.");
    said(&sandbox, "rename rate to pay");
    assert!(sandbox.read("p.cob").contains(">>D display 'rate' pay\n"));
    let doubtful = program(TWO_GROUPS, ">>D display ytd of totals\n    stop run.");
    assert_refused(&doubtful, "rename ytd to pay", "a debugging line");
}

#[test]
fn a_copybook_that_is_opened_beside_its_program_knows_its_names() {
    let sandbox = program("copy rates.", "    display rate.");
    sandbox.write("rates.cpy", "01 rate pic 9 value 7.\n");
    said(&sandbox, "open rates.cpy\nrename rate to pay");
    assert_eq!(sandbox.read("rates.cpy"), "01 pay pic 9 value 7.\n");
    assert_eq!(sandbox.superpet(&["run", "p.cob"], "").stdout, "7\n");
}

#[test]
fn a_file_and_an_item_of_like_names_are_told_apart() {
    let sandbox = program("01 pay pic 9.\n01 emp-rate pic 9.", "    display pay.");
    sandbox.write("pay.cob", "");
    sandbox.write("emp.dat", "");
    let first = said(&sandbox, "rename emp-rat to x\nrename pay to wage");
    assert!(first.contains("Did you mean `emp-rate`?"), "{first}");
    let advice = ["rename wage.cob to pay.cob", "definition pay", "rename to wage"];
    assert!(first.contains(&advice.join("`, `")), "{first}");
    said(&sandbox, &advice.join("\n"));
    assert!(sandbox.path("pay.cob").exists() && sandbox.read("p.cob").contains("display wage."));
}
