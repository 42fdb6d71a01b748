//! Running and debugging on the teletype.

use super::{converse, with_file};

const SUM: &str = "\
identification division.
program-id. sum.
data division.
working-storage section.
01 n pic 99 value 0.
01 total pic 999 value 0.
procedure division.
main.
    accept n.
    perform add-up 3 times.
    display total.
    stop run.
add-up.
    add n to total.
";

#[test]
fn a_run_takes_its_input_from_between_the_commands() {
    let script = "
> get sum
sum.cob: 14 lines.
> run
Execution begins...
> 12
036
...Execution ends.
> show total
total = 36  (pic 999)";
    converse(&with_file("sum.cob", SUM), script);
}

#[test]
fn a_paused_run_is_looked_at_changed_and_continued() {
    let script = "
> get sum
sum.cob: 14 lines.
> break 14 if total > 20
Breakpoint on line 14 if total > 20.
> run
Execution begins...
> 12
Breakpoint at line 14: add n to total
> why total
total was last changed on line 14: add n to total
  before: 12
  after:  24
> e move 1 to n
Paused at line 14: add n to total
> c
025
...Execution ends.";
    converse(&with_file("sum.cob", SUM), script);
}
