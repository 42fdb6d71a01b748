*> EXIT PERFORM leaves only the innermost in-line PERFORM.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 0.
procedure division.
    perform 2 times
        perform forever
            add 1 to n
            if n > 2 exit perform end-if
        end-perform
        display n
    end-perform.

*> output: 3
*> output: 4
