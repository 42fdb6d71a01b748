*> DELETE does not move the file position, so READ NEXT gives the record after the deleted one.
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
    write r from "b".
    close f.
    open i-o f.
    read f.
    delete f.
    read f.
    display r.
    close f.
    open input f.
    read f.
    display r.
    close f.

*> output: b
*> output: b
