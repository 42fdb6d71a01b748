*> An in-line PERFORM VARYING WITH TEST AFTER runs the round that meets its condition, and does not
*> step again.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9.
procedure division.
    perform with test after varying n from 1 by 2 until n >= 5
        display n
    end-perform.
    display "end " n.

*> output: 1
*> output: 3
*> output: 5
*> output: end 5
