*> A SYNCHRONIZED binary item starts at a multiple of its size, in every element of a table.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  a pic x.
    05  b pic 9(9) binary synchronized.
01  t.
    05  e occurs 2.
        10  c pic 9(4) binary sync.
        10  d pic x.
procedure division.
    display function length (r) " " function length (t).

*> output: 8 8
