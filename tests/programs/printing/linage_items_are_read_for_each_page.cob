*> Items in a LINAGE clause are read at OPEN and at each new page. ADVANCING PAGE sets
*> LINAGE-COUNTER to 1.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "p.txt".
data division.
file section.
fd  f linage depth footing foot top margin bottom margin.
01  r pic x.
working-storage section.
01  depth  pic 9 value 9.
01  foot   pic 9 value 9.
01  margin pic 9 value 0.
01  n      pic 9.
procedure division.
    open output f.
    move 3 to depth.
    move 2 to foot.
    write r from "a" after 4 eop display "foot" not eop display "body".
    perform show.
    write r from "b" after page.
    perform show.
    write r from "c" after 1 eop display "foot" not eop display "body".
    close f.
    stop run.
show.
    move linage-counter of f to n.
    display n.

*> output: body
*> output: 5
*> output: 1
*> output: foot
