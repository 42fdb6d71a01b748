*> LIN and COL are registers that a Microsoft position may use.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic xx.
procedure division.
    move 3 to lin.
    move 5 to col.
    display (lin, col + 1) "Name:".
    accept (lin + 1, col) s.
    display (, 1) s.

*> input: Al
*> output: Name:
*> output: Al
