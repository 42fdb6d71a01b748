*> After OPEN EXTEND, the first key written must be above all those in the file: otherwise status
*> 21.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed record key r file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "m".
    close f.
    open extend f.
    write r from "c".
    display st.
    write r from "t".
    display st.
    close f.

*> output: 21
*> output: 00
