*> In OCCURS m TO n, m cannot be the greater.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9.
01  t.
    05  c pic x occurs 5 to 2 depending on n. *> refused: bad-occurs
procedure division.
    stop run.
