*> With no FILE STATUS or USE procedure, an OPEN after CLOSE WITH LOCK stops the run.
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
    close f with lock.
    open input f. *> error: file-not-ready
