*> An element takes as many subscripts as it has OCCURS clauses above it. ALL is only for a
*> function's argument.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t.
    05  strip occurs 2.
        10  cell pic x occurs 2.
procedure division.
    display cell (1). *> refused: subscript-count
    display strip (all). *> refused: bad-subscript
