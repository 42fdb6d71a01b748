*> PIC X(n) COMP-X is an unsigned binary number of n bytes, high byte first.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  b pic xx comp-x.
01  n pic 9(5).
procedure division.
    move "AB" to r.
    move b to n.
    display n.

*> output: 16706
