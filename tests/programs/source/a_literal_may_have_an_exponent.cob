*> A floating-point literal is its mantissa times ten to its exponent.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic s9(4)v9(4).
procedure division.
    move 1.5E+3 to n.
    display n.
    move -2.5E-2 to n.
    display n.
    move 12.345E1 to n.
    display n.

*> output: +1500.0000
*> output: -0000.0250
*> output: +0123.4500
