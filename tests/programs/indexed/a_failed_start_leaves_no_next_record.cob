*> After a START that finds nothing, READ NEXT gives status 46.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed
        access dynamic record key r file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "a".
    close f.
    open input f.
    move "b" to r.
    start f.
    display st.
    read f next.
    display st.
    close f.

*> output: 23
*> output: 46
