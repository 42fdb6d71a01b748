*> A reference modified item is alphanumeric, so INITIALIZE makes it blank.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9(4) value 1234.
01  g redefines n pic x(4).
procedure division.
    initialize n (2:2).
    display g.
    initialize g (1:1) replacing alphanumeric by "x".
    display g.

*> output: 1  4
*> output: x  4
