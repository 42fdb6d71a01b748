*> GO TO DEPENDING, like GO TO, finds an independent segment in its initial state.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 0.
procedure division.
main section.
begin.
    add 1 to n.
    go to fork fork depending on n.
    stop run.
overlay section 50.
fork.
    go to first-way.
first-way.
    display "first " n.
    alter fork to second-way.
    go to begin.
second-way.
    display "second " n.

*> output: first 1
*> output: first 2
