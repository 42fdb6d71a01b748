*> WITH TEST AFTER runs the body once, even if the condition is true from the start.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 5.
procedure division.
    perform with test after until n > 1
        display n
        add 1 to n
    end-perform.

*> output: 5
