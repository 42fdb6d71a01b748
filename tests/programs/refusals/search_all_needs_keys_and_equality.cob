*> SEARCH ALL needs a table with a KEY, and tests only for equality.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t.
    05  a pic x occurs 2 indexed by i.
    05  b pic x occurs 2 ascending key b indexed by j.
procedure division.
    search all a when a (i) = "x" continue. *> refused: bad-search
    search all b when b (j) > "x" continue. *> refused: bad-search
