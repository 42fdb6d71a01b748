*> A subscript beyond its table stops the run, after the output so far.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "ab".
    05  c pic x occurs 2.
01  i pic 9.
procedure division.
    perform varying i from 1 by 1 until i > 3
        display c (i) *> error: subscript-out-of-range
    end-perform.

*> output: a
*> output: b
