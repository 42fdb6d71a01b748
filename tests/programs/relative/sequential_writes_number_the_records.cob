*> In sequential access WRITE numbers the records from 1, or on from the last after OPEN EXTEND, and
*> sets the RELATIVE KEY.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative relative key k.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  k pic 9 value 7.
procedure division.
    open output f.
    write r from "a".
    display k.
    write r from "b".
    close f.
    open extend f.
    write r from "c".
    display k.
    close f.

*> output: 1
*> output: 3
