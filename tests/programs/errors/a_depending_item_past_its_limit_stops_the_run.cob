*> A DEPENDING item above the most that OCCURS allows stops the run when the group is used.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 4.
01  t.
    05  c pic x occurs 1 to 3 depending on n.
procedure division.
    display t. *> error: subscript-out-of-range
