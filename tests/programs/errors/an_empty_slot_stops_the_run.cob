*> With no INVALID KEY, FILE STATUS or USE procedure, a READ of an empty slot stops the run.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative access random relative key k.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  k pic 9 value 3.
procedure division.
    open output f.
    close f.
    open input f.
    read f. *> error: invalid-key
