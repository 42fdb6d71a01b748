*> An absolute LINE cannot be past the PAGE LIMIT.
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
01  type de line 6 column 1 pic x value "x". *> refused: bad-report
procedure division.
    stop run.
