*> An integer moved to an alphanumeric item gives its digits from the left, with no sign, and zeros
*> for each P.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic s999 value -12.
01  b pic s999 packed-decimal value -34.
01  c pic s99 sign leading separate value -5.
01  d pic 9pp value 700.
01  s pic x(4).
procedure division.
    move a to s.
    display s "|".
    move b to s.
    display s "|".
    move c to s.
    display s "|".
    move d to s.
    display s "|".

*> output: 012 |
*> output: 034 |
*> output: 05  |
*> output: 700 |
