*> WRITE or REWRITE of a length outside RECORD VARYING gives status 44.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access random
        record key k file status st.
data division.
file section.
fd  f record varying from 2 to 4 depending on n.
01  r.
    05  k      pic xx.
    05  filler pic xx.
working-storage section.
01  n  pic 9 value 1.
01  st pic xx.
procedure division.
    open output f.
    write r from "abcd".
    display st.
    move 3 to n.
    write r.
    close f.
    open i-o f.
    move 5 to n.
    rewrite r.
    display st.
    read f.
    display n.
    close f.

*> output: 44
*> output: 44
*> output: 3
