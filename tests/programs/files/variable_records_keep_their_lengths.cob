*> WRITE takes a record's length from the DEPENDING item, and READ gives it back there.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "v.dat".
data division.
file section.
fd  f record varying from 1 to 9 depending on n.
01  r pic x(9).
working-storage section.
01  n pic 9.
procedure division.
    open output f.
    move 3 to n.
    write r from "abcdefghi".
    move 7 to n.
    write r from "abcdefghi".
    close f.
    open input f.
    perform 2 times
        read f
        display n r (1:n)
    end-perform.
    close f.

*> output: 3abc
*> output: 7abcdefg
