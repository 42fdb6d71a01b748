*> START goes to the nearest record whose number meets the relation, or gives status 23.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative
        access dynamic relative key k file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  k  pic 9.
01  st pic xx.
procedure division.
    open output f.
    perform varying k from 2 by 2 until k > 6
        write r from "x"
    end-perform.
    close f.
    open input f.
    move 4 to k.
    start f key not less than k.
    perform show.
    start f key less than k.
    perform show.
    move 5 to k.
    start f key <= k.
    perform show.
    move 5 to k.
    start f key = k invalid key display st.
    move 6 to k.
    start f key > k invalid key display st.
    close f.
    stop run.
show.
    read f next.
    display k.

*> output: 4
*> output: 2
*> output: 4
*> output: 23
*> output: 23
