//! A file of the user's that has the name of an indexed file's journal.

use crate::support::Sandbox;

fn run(sandbox: &Sandbox, organization: &str, statements: &str) -> String {
    let program = format!(
        "program-id. p. environment division. input-output section. file-control.
         select f assign 'sales' {organization}. select j assign 'sales-journal'.
         data division. file section. fd f. 1 r pic x(5). fd j. 1 e pic x(5).
         procedure division. {statements}."
    );
    sandbox.write("p.cob", program);
    sandbox.superpet(&["run", "p.cob"], "").stderr
}

#[test]
fn it_outlives_every_use_of_the_file_that_it_is_named_after() {
    let sandbox = Sandbox::new();
    sandbox.write("sales", "pears\n");
    sandbox.write("sales-journal", "ledger\n");
    assert_eq!(run(&sandbox, "line sequential", "open input f"), "");
    assert!(run(&sandbox, "indexed record key r", "open output f").contains("for its journal"));
    sandbox.superpet(&["--line", "."], "copy sales to old\nscratch sales\n");
    assert_eq!([sandbox.read("old"), sandbox.read("sales-journal")], ["pears\n", "ledger\n"]);
}

#[test]
fn it_cannot_be_made_while_the_journal_is_in_use() {
    let errors = run(&Sandbox::new(), "indexed record key r", "open output f j");
    assert!(errors.contains("it is the journal of an indexed file"), "{errors}");
}
