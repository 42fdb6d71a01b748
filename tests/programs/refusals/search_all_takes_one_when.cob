*> SEARCH ALL has exactly one WHEN phrase.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t.
    05  c pic x occurs 2 ascending key c indexed by i.
procedure division.
    search all c when c (i) = "a" continue when c (i) = "b" continue. *> refused: bad-search
