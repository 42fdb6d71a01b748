*> A segment numbered 50 or more is in its initial state when a GO TO enters it from another, so its
*> ALTERs are undone.
identification division.
program-id. test-program.
data division.
working-storage section.
01  visits pic 9 value 0.
procedure division.
main section.
begin.
    add 1 to visits.
    if visits > 2 stop run.
    go to fork.
overlay section 50.
fork.
    go to first-way.
first-way.
    display "first".
    alter fork to proceed to second-way.
    go to fork.
second-way.
    display "second".
    go to begin.

*> output: first
*> output: second
*> output: first
*> output: second
