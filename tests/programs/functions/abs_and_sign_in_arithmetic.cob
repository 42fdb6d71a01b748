*> ABS drops the sign, SIGN is 1, 0 or -1, and FRACTION-PART keeps the sign.
identification division.
program-id. test-program.
data division.
working-storage section.
01  v pic s9v9 value -2.5.
01  n pic s99v9.
procedure division.
    compute n = function abs (v) * 2 + function sign (v).
    display n.
    compute n = function fraction-part (v).
    display n.

*> output: +04.0
*> output: -00.5
