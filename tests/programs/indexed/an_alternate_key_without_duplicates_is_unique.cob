*> A WRITE or REWRITE that would repeat a unique alternate key gives status 22, and changes nothing.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access random
        record key k alternate record key badge file status st.
data division.
file section.
fd  f.
01  r.
    05  k     pic x.
    05  badge pic x.
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "1a".
    write r from "2b".
    write r from "3a".
    display st.
    close f.
    open i-o f.
    rewrite r from "2a".
    display st.
    move "b" to badge.
    read f key is badge.
    display r.
    move "3" to k.
    read f.
    display st.
    close f.

*> output: 22
*> output: 22
*> output: 2b
*> output: 23
