*> ROUNDED takes a half away from zero. Without it the extra decimals are dropped.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic s9v9.
01  b pic s9v9.
procedure division.
    compute a rounded = 1.25.
    compute b rounded = -1.25.
    display a " " b.
    compute a = 1.29.
    compute b = -1.29.
    display a " " b.

*> output: +1.3 -1.3
*> output: +1.2 -1.2
