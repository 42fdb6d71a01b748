*> The records of one FD redefine each other.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat".
data division.
file section.
fd  f.
01  whole pic x(4).
01  halves.
    05  filler pic xx.
    05  second-half pic 99.
procedure division.
    open output f.
    move "ab12" to whole.
    add 1 to second-half.
    display whole.
    close f.

*> output: ab13
