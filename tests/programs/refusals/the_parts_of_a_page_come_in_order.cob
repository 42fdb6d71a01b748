*> FIRST DETAIL cannot be below LAST DETAIL.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is list.
report section.
rd  list page 9 first detail 6 last detail 4. *> refused: bad-report
01  type de line plus 1 column 1 pic x value "x".
procedure division.
    stop run.
