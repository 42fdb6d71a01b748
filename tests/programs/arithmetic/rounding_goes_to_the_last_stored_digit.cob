*> With P in the receiver's picture, rounding is at the rightmost digit that is stored.
identification division.
program-id. test-program.
data division.
working-storage section.
01  hundreds pic 99pp.
01  n        pic 9(4).
procedure division.
    compute hundreds rounded = 1250.
    move hundreds to n.
    display n.
    add 99 to hundreds.
    move hundreds to n.
    display n.

*> output: 1300
*> output: 1300
