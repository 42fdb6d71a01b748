*> A subscript may be an arithmetic expression, a function or another table's element.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "abcdef".
    05  c pic x occurs 6.
01  u value "52".
    05  d pic 9 occurs 2.
01  long-one pic 9(20) value 4.
procedure division.
    display c (d (1)) c (d (2) * 3) c (function abs (-1)) c (long-one).

*> output: efad
