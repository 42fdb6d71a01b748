*> START may name an item that begins a key, and then compares only that many characters.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access dynamic record key k.
data division.
file section.
fd  f.
01  k.
    05  letter pic x.
    05  filler pic x.
procedure division.
    open output f.
    write k from "a1".
    write k from "b1".
    write k from "b2".
    write k from "c1".
    close f.
    open input f.
    move "b9" to k.
    start f key is equal to letter.
    read f next.
    display k.
    start f key is greater than letter.
    read f next.
    display k.
    close f.

*> output: b1
*> output: c1
