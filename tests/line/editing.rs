//! The line editor and the disk commands.

use super::{converse, with_file};
use crate::support::Sandbox;

const FOUR: &str = "one a a\ntwo\nthree a\nfour\n";

#[test]
fn addresses_move_and_print() {
    let script = "
> get t
t.cob: 4 lines.
> 2
   2  two
> +1
   3  three a
> /FOUR/
   4  four
> -/a/
   3  three a
> 1,$-2 list
   1  one a a
   2  two
> 9
error: there is no line 9: the text has 4 lines
> 3,1 l
error: line 3 comes after line 1: write 1,3";
    converse(&with_file("t.cob", FOUR), script);
}

#[test]
fn each_change_is_one_step_for_undo() {
    let script = "
> get t
t.cob: 4 lines.
> *c*/a/X/
   1  one X X
   3  three X
3 changes on 2 lines.
> 2,3 move 0
2 lines moved.
> *d
4 lines deleted.
> undo
Undone.
> 1 input
Type the new lines, and then a line with only a period.
> five
> six
> .
2 lines added.
> undo
Undone.
> put
Saved t.cob: 4 lines written.";
    let sandbox = with_file("t.cob", FOUR);
    converse(&sandbox, script);
    assert_eq!(sandbox.read("t.cob"), "two\nthree X\none X X\nfour\n");
}

#[test]
fn a_part_is_saved_and_inserted() {
    let script = "
> get t
t.cob: 4 lines.
> 2,3 put part
Saved part.cob: 2 lines written.
> $ get part
2 lines added.
> save
Saved t.cob: 6 lines written.";
    let sandbox = with_file("t.cob", FOUR);
    converse(&sandbox, script);
    assert_eq!(sandbox.read("t.cob"), format!("{FOUR}two\nthree a\n"));
}

#[test]
fn files_are_copied_renamed_scratched_and_brought_back() {
    let script = "
> copy t to u
Copied t to u.cob.
> copy t to u
u.cob already exists. Overwrite it? (y/n)
> n
Nothing was done.
> rename u to v
Renamed u.cob to v.cob.
> scratch v
Scratched v.cob. `unscratch v.cob` brings it back.
> unscratch v
Brought back v.cob.
> type v
hello
> copy v to ../w
error: `../w.cob` leads off the disk";
    converse(&with_file("t.cob", "hello\n"), script);
}

#[test]
fn a_slip_gets_the_nearest_word() {
    let script = "
> lsit
error: there is no command `lsit`. Did you mean `list`?
> ls
error: there is no command `ls`. Did you mean `dir`?
> set rulr
error: there is no setting `rulr`. Did you mean `ruler`?
> theme ambr
error: there is no theme `ambr`. Did you mean `amber`?";
    converse(&Sandbox::new(), script);
}

#[test]
fn a_chosen_dialect_says_how_long_it_lasts() {
    let shown = with_file("a.cob", "program-id. a.\n")
        .superpet(&["a.cob"], "dialect\ndialect waterloo\n")
        .stdout;
    let (before, after) = shown.split_once("waterloo (chosen)").unwrap();
    assert!(!before.contains("A choice lasts") && after.contains("A choice lasts"), "{shown}");
}

#[test]
fn a_price_typed_with_its_point_on_a_superpet_is_shown_how_to_be_typed() {
    let program = "program-id. a.\ndata division.\nworking-storage section.\n\
                   1 price pic 99v99.\nprocedure division.\naccept price.\nadd 1 to price.\n";
    let run =
        with_file("a.cob", program).superpet(&["run", "--dialect", "waterloo", "a.cob"], "1.50\n");
    assert!(run.stderr.contains("and no point") && run.stderr.contains("`0150`"), "{}", run.stderr);
}

#[test]
fn pic_shows_what_a_picture_makes_of_a_value() {
    let shown = Sandbox::new().superpet(&["."], "pic $$,$$9.99 1234.5\n").stdout;
    assert!(shown.contains("1234.5 becomes [$1,234.50]"), "{shown}");
}

#[test]
fn random_commands_never_crash_the_workstation() {
    use proptest::prelude::*;
    use proptest::strategy::ValueTree;

    let words = |text: &'static str| prop::sample::select(text.split(' ').collect::<Vec<_>>());
    let addresses = words("     0 1 2,5 $ * . -1 +9 5,2 /n/ ?o? 99999999999999999999 .,$");
    // Every command in the manual, and some forms that a name alone does not give.
    let listed = include_str!("../../docs/commands.md").lines().filter_map(|row| {
        row.strip_prefix("| `")?.split([' ', '`']).find(|word| !word.starts_with('['))
    });
    let forms = "c/o/é/ c// c get! put! new! close! lesson! . y".split(' ');
    let verbs: Vec<_> = listed.filter(|&name| name != "bye").chain(forms).collect();
    assert!(verbs.contains(&"delete"));
    let verbs = prop::sample::select(verbs);
    let operands = words(
        "   a a.cob n total 0 3 -1 99999999999999999999 ../x disk/1.texta fixed z9.9 ( ' 日 n(0) n(1:9) move if = /",
    );
    let line = (addresses, verbs, prop::collection::vec(operands, 0..3))
        .prop_map(|(at, verb, rest)| format!("{at}{verb} {}\n", rest.join(" ")));
    let script = prop::collection::vec(line, 150);
    let mut runner = proptest::test_runner::TestRunner::deterministic();
    for _ in 0..std::env::var("COMMAND_ROUNDS").map_or(6, |rounds| rounds.parse().unwrap()) {
        let script = script.new_tree(&mut runner).unwrap().current().concat();
        let program = "program-id. a.\ndata division.\nworking-storage section.\n1 n pic 9 value 0.\nprocedure division.\nadd 1 to n.\nenter debugging.\n";
        let outcome = with_file("a.cob", program).superpet(&["--line", "a.cob"], &script);
        assert!(
            matches!(outcome.status, Some(0..=2)) && !outcome.stderr.contains("panicked"),
            "{script}\n{}",
            outcome.stderr
        );
    }
}
