*> OPEN OUTPUT makes a file that holds no records, whatever was there before.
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
    write r from "a".
    close f.
    open output f.
    close f.
    open input f.
    read f at end display "empty".
    close f.

*> output: empty
