*> A deleted record is found by none of its keys.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access dynamic record key k
        alternate record key team with duplicates file status st.
data division.
file section.
fd  f.
01  r.
    05  k    pic x.
    05  team pic x.
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "1a".
    write r from "2a".
    close f.
    open i-o f.
    move "1" to k.
    delete f record.
    delete f record.
    display st.
    rewrite r.
    display st.
    read f key team.
    display r.
    close f.

*> output: 23
*> output: 23
*> output: 2a
