*> A GO TO that was altered to lead into an independent segment finds it in its initial state.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 0.
procedure division.
main section.
begin.
    alter door to fork.
door.
    go to finish.
finish.
    stop run.
overlay section 50.
fork.
    go to first-way.
first-way.
    add 1 to n.
    display "first " n.
    alter fork to second-way.
    if n < 2 go to door.
    go to finish.
second-way.
    display "second".

*> output: first 1
*> output: first 2
