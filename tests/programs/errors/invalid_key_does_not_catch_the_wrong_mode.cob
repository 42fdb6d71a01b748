*> INVALID KEY catches only faults of the key, and not a DELETE in a file that is open for input.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access random record key r.
data division.
file section.
fd  f.
01  r pic x.
procedure division.
    open output f.
    close f.
    open input f.
    delete f invalid key display "caught". *> error: file-not-ready
