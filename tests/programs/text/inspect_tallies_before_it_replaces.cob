*> With both phrases, INSPECT does all its tallying first. LEADING starts where AFTER says.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(8) value "00.00100".
01  n pic 9 value 0.
procedure division.
    inspect s tallying n for all zero replacing leading zeros by spaces after ".".
    display n " " s.

*> output: 6 00.  100
