*> A PERFORM THRU returns when control reaches the end of its last paragraph, by whatever path.
identification division.
program-id. test-program.
procedure division.
    perform c thru a.
    display "back".
    stop run.
a.
    display "a".
b.
    display "b".
c.
    display "c".
d.
    go to a.

*> output: c
*> output: a
*> output: back
