*> EXIT PERFORM CYCLE goes on to the next round, and EXIT PERFORM leaves the loop.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9.
procedure division.
    perform varying n from 1 by 1 until n > 8
        if n = 2
            exit perform cycle
        end-if
        if n = 4
            exit perform
        end-if
        display n
    end-perform.

*> output: 1
*> output: 3
