*> A READ after the end is status 46, which AT END does not catch.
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
    open input f.
    read f at end display "end".
    read f at end display "end again". *> error: end-of-file

*> output: end
