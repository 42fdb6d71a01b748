*> With no FILE STATUS or USE procedure, a WRITE of a length that the FD does not allow stops the
*> run.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat".
data division.
file section.
fd  f record varying from 2 to 4 depending on n.
01  r pic x(4).
working-storage section.
01  n pic 9 value 5.
procedure division.
    open output f.
    write r. *> error: file-layout
