*> A control heading or footing names an item of the CONTROLS clause.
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
01  type cf n line plus 1 column 1 pic x value "x". *> refused: bad-report
procedure division.
    stop run.
