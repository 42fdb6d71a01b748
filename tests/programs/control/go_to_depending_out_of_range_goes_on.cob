*> GO TO DEPENDING goes on to the next statement when its item names no procedure.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic s9 value -1.
procedure division.
again.
    go to one depending on n.
    display "passed " n.
    add 1 to n.
    go to again.
one.
    add 1 to n.
    go to again depending on n.
    display "passed " n.

*> output: passed -1
*> output: passed +0
*> output: passed +2
