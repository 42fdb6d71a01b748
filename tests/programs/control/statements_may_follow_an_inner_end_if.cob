*> END-IF ends only the nearest IF, so what follows it belongs to the ELSE around that one.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9.
procedure division.
    perform varying n from 1 by 1 until n > 3
        if n = 1
            display "one"
        else if n = 2
            display "two"
        else
            display "three"
        end-if
            display "not one"
        end-if
    end-perform.

*> output: one
*> output: two
*> output: not one
*> output: three
*> output: not one
