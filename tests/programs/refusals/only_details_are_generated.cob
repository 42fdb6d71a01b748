*> GENERATE names a detail group or a report, and SUPPRESS belongs in a USE BEFORE REPORTING
*> section.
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
rd  list.
01  top-line type rh line plus 1 column 1 pic x value "x".
procedure division.
    generate top-line. *> refused: bad-report
    suppress printing. *> refused: misplaced-statement
    initiate top-line. *> refused: wrong-kind
