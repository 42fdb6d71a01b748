*> An intermediate result may have more digits than any item.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic 9(18) value 999999999999999999.
01  b pic 9(18).
procedure division.
    compute b = a * a / a - 1.
    display b.

*> output: 999999999999999998
