*> With no FILE STATUS or USE procedure, a sequential REWRITE with no READ before it stops the run.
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
    rewrite r. *> error: file-not-ready
