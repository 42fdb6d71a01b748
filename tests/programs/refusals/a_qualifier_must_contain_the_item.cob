*> A qualifier names a group that the item is in.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a.
    05  x pic x.
01  b.
    05  y pic x.
procedure division.
    display x of b. *> refused: unknown-name
