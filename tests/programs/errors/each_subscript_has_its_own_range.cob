*> An inner subscript that is too large stops the run, even where the element would lie within the
*> outer table.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t.
    05  strip occurs 3.
        10  cell pic 9 occurs 2 indexed by j.
procedure division.
    set j to 3.
    move 1 to cell (1 j). *> error: subscript-out-of-range
