*> Only one program runs at a time, so SHARING, WITH LOCK and UNLOCK have no effect.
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
    write r from "a".
    close f.
    open i-o sharing with all other f.
    read f with lock.
    read f with no lock not invalid key display r.
    unlock f records.
    close f.

*> output: a
