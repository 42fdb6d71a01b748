*> Reference modification makes an alphanumeric item of part of any DISPLAY item. Without a length
*> it takes the rest.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9(3)v99 value 123.45.
01  s pic x(6) value "abcdef" justified right.
01  i pic 9 value 2.
procedure division.
    display n (3:2) " " n (i + 2:).
    move "x" to s (i:i + 1).
    display s.

*> output: 34 45
*> output: ax  ef
