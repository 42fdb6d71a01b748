*> A power that has an exact decimal value gives just that value.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9(16)v99.
procedure division.
    compute n = 4 ** 0.5.
    display n.
    compute n = 1000000 ** 2.5.
    display n.
    compute n = 2 ** -2.
    display n.

*> output: 0000000000000002.00
*> output: 1000000000000000.00
*> output: 0000000000000000.25
