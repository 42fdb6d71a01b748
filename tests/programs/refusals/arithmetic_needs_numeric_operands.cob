*> A group and a slice are alphanumeric, so they cannot be operands of arithmetic or of a sign test.
identification division.
program-id. test-program.
data division.
working-storage section.
01  g.
    05  n pic 99.
procedure division.
    add g to n. *> refused: not-a-number
    add n (1:1) to n. *> refused: not-a-number
    if g is positive continue. *> refused: not-a-number
