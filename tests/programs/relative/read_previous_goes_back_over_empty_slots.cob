*> READ PREVIOUS gives the record before the last one read, and is AT END before the first.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative
        access dynamic relative key k.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  k pic 9.
procedure division.
    open output f.
    perform varying k from 2 by 3 until k > 5
        write r from "x"
    end-perform.
    close f.
    open input f.
    move 5 to k.
    read f.
    read f previous.
    display k.
    read f previous at end display "start".
    close f.

*> output: 2
*> output: start
