*> Records with the same alternate key are read in the order of writing. Writing one gives status
*> 02.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "i.dat" indexed access dynamic record key k alternate record key town with duplicates file status st.
data division.
file section.
fd  f.
01  r.
    05  k    pic 9.
    05  town pic x(4).
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "3York".
    write r from "1York".
    display st.
    write r from "2Bath".
    close f.
    open input f.
    move "C" to town.
    start f key > town.
    perform 2 times
        read f next
        display r
    end-perform.
    close f.

*> output: 02
*> output: 3York
*> output: 1York
