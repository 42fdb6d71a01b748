*> A report that has been terminated must be initiated before it is terminated again.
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
01  type de line plus 1 column 1 pic x value "x".
procedure division.
    open output f.
    initiate list.
    terminate list.
    terminate list. *> error: report-not-initiated
