*> In sequential access, a REWRITE whose prime key is not that of the record read gives status 21.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed record key k file status st.
data division.
file section.
fd  f.
01  r.
    05  k      pic x.
    05  filler pic x.
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "a1".
    write r from "b1".
    close f.
    open i-o f.
    read f.
    rewrite r from "a2".
    display st.
    read f.
    rewrite r from "a3".
    display st.
    close f.

*> output: 00
*> output: 21
