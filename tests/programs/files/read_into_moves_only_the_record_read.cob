*> READ INTO moves the record at its own length, by the rules of MOVE, and moves nothing at the end
*> of the file.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat".
data division.
file section.
fd  f record varying from 1 to 6 depending on n.
01  r pic x(6).
working-storage section.
01  n    pic 9.
01  copy-of pic x(6).
procedure division.
    open output f.
    move 6 to n.
    write r from "abcdef".
    move 2 to n.
    write r from "xy".
    close f.
    open input f.
    read f into copy-of.
    read f into copy-of.
    display copy-of "|".
    move "kept" to copy-of.
    read f into copy-of at end display copy-of.
    close f.

*> output: xy    |
*> output: kept
