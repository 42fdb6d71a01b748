*> A page heading with a relative LINE counts from where the report heading's NEXT GROUP left
*> LINE-COUNTER.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is list.
report section.
rd  list page 9 first detail 5.
01  type rh line 1 next group plus 1 column 1 pic xx value "RH".
01  type ph line plus 1 column 1 pic xx value "PH".
01  item type de line plus 1.
    05  column 1 pic xx value "DE".
    05  column plus 2 pic x value "x".
procedure division.
    open output f.
    initiate list.
    generate item.
    terminate list.
    close f.

*> wrote r.txt: RH
*> wrote r.txt:
*> wrote r.txt: PH
*> wrote r.txt:
*> wrote r.txt: DE x
