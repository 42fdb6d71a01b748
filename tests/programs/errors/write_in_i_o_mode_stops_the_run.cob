*> A sequential file that is open I-O cannot be written to.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat".
data division.
file section.
fd  f.
01  r pic x.
procedure division.
    open output f.
    close f.
    open i-o f.
    write r. *> error: file-not-ready
