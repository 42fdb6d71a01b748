*> START with < or <= goes to the last record that meets the relation.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access dynamic record key r.
data division.
file section.
fd  f.
01  r pic x.
procedure division.
    open output f.
    write r from "b".
    write r from "d".
    write r from "f".
    close f.
    open input f.
    move "d" to r.
    start f key <= r.
    read f previous.
    display r.
    start f key < r.
    read f previous.
    display r.
    start f key < r invalid key display "none".
    close f.

*> output: d
*> output: b
*> output: none
