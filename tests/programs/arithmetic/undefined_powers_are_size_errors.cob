*> Zero to a power that is not positive, and a power with no real value, are size errors.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n    pic s99 value 7.
01  base pic s9 value 0.
procedure division.
    compute n = base ** 0 on size error display "zero to zero".
    compute n = base ** -1 on size error display "zero to minus one".
    move -4 to base.
    compute n = base ** 0.5 on size error display "root of a negative".
    display n.
    compute n = base ** 3 not on size error display n.

*> output: zero to zero
*> output: zero to minus one
*> output: root of a negative
*> output: +07
*> output: -64
