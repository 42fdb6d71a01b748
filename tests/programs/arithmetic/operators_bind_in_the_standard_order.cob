*> Unary minus binds tightest, then **, then * and /, then + and -. Equals go from left to right.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic s999.
procedure division.
    compute n = 2 + 3 * 4 ** 2.
    display n.
    compute n = - 2 ** 2.
    display n.
    compute n = 2 ** 3 ** 2.
    display n.
    compute n = 100 / 10 / 5 - 4 - 3.
    display n.
    compute n = - (n + 1) * + 2.
    display n.

*> output: +050
*> output: +004
*> output: +064
*> output: -005
*> output: +008
