*> COMP-2 keys are ordered by value, negatives first.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t.
    05  e occurs 3.
        10  k   comp-2.
        10  tag pic x.
procedure division.
    move 1.5 to k (1).
    move -0.5 to k (2).
    move -8 to k (3).
    move "c" to tag (1).
    move "b" to tag (2).
    move "a" to tag (3).
    sort e ascending k.
    display tag (1) tag (2) tag (3).

*> output: abc
