*> A SUM belongs in a footing, not in a detail group.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is list.
working-storage section.
01  n pic 9.
report section.
rd  list page 5.
01  type de line plus 1 column 1 pic 9 sum n. *> refused: bad-report
procedure division.
    stop run.
