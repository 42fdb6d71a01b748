*> Both operands of CORRESPONDING are groups.
identification division.
program-id. test-program.
data division.
working-storage section.
01  g.
    05  n pic 9.
01  m pic 9.
procedure division.
    move corresponding m to g. *> refused: wrong-kind
