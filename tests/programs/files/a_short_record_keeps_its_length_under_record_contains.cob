*> Where RECORD CONTAINS gives more than the record has, the records are still read back one for
*> one.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat".
data division.
file section.
fd  f record contains 12 characters.
01  r pic x(8).
procedure division.
    open output f.
    write r from "first".
    close f.
    open extend f.
    write r from "second".
    close f.
    open i-o f.
    read f.
    rewrite r from "FIRST".
    close f.
    open input f.
    perform 2 times
        read f
        display r
    end-perform.
    close f.

*> output: FIRST
*> output: second
