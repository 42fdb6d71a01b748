*> END-OF-PAGE runs when a WRITE reaches the footing area or passes the end of the page.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "p.txt".
data division.
file section.
fd  f linage 4 footing 3.
01  r pic x.
working-storage section.
01  n pic 9.
procedure division.
    open output f.
    perform 5 times
        write r from "x" at end-of-page
            display "eop " with no advancing
        end-write
        perform show
    end-perform.
    close f.
    stop run.
show.
    move linage-counter to n.
    display n.

*> output: 2
*> output: eop 3
*> output: eop 4
*> output: eop 1
*> output: 2
