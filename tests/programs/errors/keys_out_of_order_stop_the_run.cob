*> With no INVALID KEY, FILE STATUS or USE procedure, a sequential WRITE of a lower key stops the
*> run.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed record key r.
data division.
file section.
fd  f.
01  r pic x.
procedure division.
    open output f.
    write r from "b".
    write r from "a". *> error: invalid-key
