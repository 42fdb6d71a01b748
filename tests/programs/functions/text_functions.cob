*> UPPER-CASE, REVERSE and TRIM give new text, and NUMVAL-C reads CR as a minus sign.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic s999v99.
procedure division.
    display function upper-case ("abc") function reverse ("xyz") "[" function trim ("  a b ") "]".
    compute n = function numval-c ("$12.50CR").
    display n.

*> output: ABCzyx[a b]
*> output: -012.50
