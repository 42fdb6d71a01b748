*> When a PERFORM VARYING with AFTER ends, the outer counter is past its limit and the inner one is
*> back at its FROM value.
identification division.
program-id. test-program.
data division.
working-storage section.
01  i pic 9v9.
01  j pic 9.
procedure division.
    perform nothing varying i from 0.5 by 0.5 until i > 1
        after j from 3 by 1 until j > 4.
    display i " " j.
    stop run.
nothing.
    exit.

*> output: 1.5 3
