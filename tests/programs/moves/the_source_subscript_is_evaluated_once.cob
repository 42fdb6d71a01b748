*> The source is identified before the first move, and each receiver just before its own.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "312".
    05  d pic 9 occurs 3.
01  u value "000".
    05  e pic 9 occurs 3.
01  i pic 9 value 1.
procedure division.
    move d (i) to i e (i).
    display i " " u.

*> output: 3 003
