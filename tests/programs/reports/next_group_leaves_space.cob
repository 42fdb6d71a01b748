*> NEXT GROUP PLUS adds to LINE-COUNTER after the group's last line.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is list.
working-storage section.
01  n pic 99.
report section.
rd  list page limit 20 lines.
01  pair type detail next group plus 2.
    05  line plus 1 column 1 pic x value "a".
    05  line plus 1 column 1 pic x value "b".
procedure division.
    open output f.
    initiate list.
    perform 2 times
        generate pair
        move line-counter to n
        display n
    end-perform.
    terminate list.
    close f.

*> output: 04
*> output: 08
