*> A full slot cannot be written (22), an empty one cannot be read (23), and READ NEXT skips empty
*> ones.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.dat" relative access dynamic relative key k file status st.
data division.
file section.
fd  f.
01  r pic x(5).
working-storage section.
01  k  pic 99.
01  st pic xx.
procedure division.
    open output f.
    move 3 to k.
    write r from "three".
    move 9 to k.
    write r from "nine".
    write r.
    display st.
    close f.
    open i-o f.
    move 4 to k.
    read f.
    display st.
    start f key > k.
    read f next.
    display k r.
    close f.

*> output: 22
*> output: 23
*> output: 09nine
