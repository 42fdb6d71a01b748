*> PERFORM TIMES reads its count once, and does nothing if that is zero or negative.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic s9 value 2.
procedure division.
    perform n times
        subtract 3 from n
        display n
    end-perform.
    perform n times
        display "never"
    end-perform.

*> output: -1
*> output: -4
