*> The size is checked after rounding.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9v9 value 1.
procedure division.
    compute n rounded = 9.95 on size error display "too big".
    display n.
    compute n = 9.95 on size error display "too big".
    display n.

*> output: too big
*> output: 1.0
*> output: 9.9
