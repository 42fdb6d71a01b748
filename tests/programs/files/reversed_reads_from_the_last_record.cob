*> OPEN INPUT REVERSED gives the records from last to first.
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
    write r from "a".
    write r from "b".
    close f.
    open input f reversed.
    perform 3 times
        read f at end display "end" not at end display r
        end-read
    end-perform.
    close f.

*> output: b
*> output: a
*> output: end
