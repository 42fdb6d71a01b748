//! Finding, replacing and moving.

use super::{converse, with_file};

const TEXT: &str = "add pay to net-pay\nshow pay, pay\n";

#[test]
fn replace_can_ask_at_each_whole_word_and_is_one_step_for_undo() {
    let sandbox = with_file("t.cob", TEXT);
    let script = "
> get t
t.cob: 2 lines.
> replace-word? pay with pay of pay
   1  add pay to net-pay
Replace match 1 of 3, in line 1, column 5? (y/n, a for all the rest, q to stop)
> y
   2  show pay, pay
Replace match 2 of 3, in line 2, column 6? (y/n, a for all the rest, q to stop)
> n
   2  show pay, pay
Replace match 3 of 3, in line 2, column 11? (y/n, a for all the rest, q to stop)
> a
Replaced 2 of 3.
> list
   1  add pay of pay to net-pay
   2  show pay, pay of pay
> undo
Undone.
> undo
error: there is nothing to undo";
    converse(&sandbox, script);
}

#[test]
fn find_goes_backwards_too_and_round_the_end() {
    let script = "
> get t
t.cob: 2 lines.
> find-previous pay
   2  show pay, pay
Match 4 of 4. `find-previous` goes to the one before.
> find-previous
   2  show pay, pay
Match 3 of 4. `find-previous` goes to the one before.
> find
   2  show pay, pay
Match 4 of 4. `find` goes to the next.";
    converse(&with_file("t.cob", TEXT), script);
}

#[test]
fn a_line_moves_up_and_down() {
    let sandbox = with_file("t.cob", "a\nb\nc\n");
    sandbox.superpet(&["t.cob"], "move down\nmove down\nmove down\n2 move up\nsave\n");
    assert_eq!(sandbox.read("t.cob"), "c\nb\na\n");
}

#[test]
fn a_short_first_word_is_no_sequence_number() {
    let sandbox = with_file("t.cob", "old\nsecond line\nline1\n");
    let script = "1c/old/precious/\n2c/second/first/\n3c/line1/the third/\nsave\n";
    sandbox.superpet(&["t.cob"], script);
    assert_eq!(sandbox.read("t.cob"), "precious\nfirst line\nthe third\n");
}
