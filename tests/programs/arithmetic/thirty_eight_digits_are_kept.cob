*> An item may have 38 digits, and arithmetic on it is exact.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic 9(38) value 99999999999999999999999999999999999998.
01  p pic s9(38) packed-decimal.
procedure division.
    add 1 to a.
    compute p = - a / 9.
    display p.
    add 1 to a on size error display "full".
    if p < a display "less".

*> output: -11111111111111111111111111111111111111
*> output: full
*> output: less
