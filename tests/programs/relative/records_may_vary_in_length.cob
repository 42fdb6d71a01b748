*> A relative file keeps the length of each record, and REWRITE may change it.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative
        access random relative key k.
data division.
file section.
fd  f record varying from 1 to 5 depending on n.
01  r pic x(5).
working-storage section.
01  k pic 9 value 1.
01  n pic 9 value 2.
procedure division.
    open output f.
    write r from "ab".
    close f.
    open i-o f.
    move 4 to n.
    rewrite r from "wxyz".
    move 0 to n.
    read f.
    display n r (1:n).
    close f.

*> output: 4wxyz
