*> A page footing with a relative LINE counts from the FOOTING line, and a report footing from the
*> page footing.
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
rd  list page 6 heading 2 first detail 3 last detail 3 footing 4.
01  type ph line plus 1 column 1 pic xx value "PH".
01  item type de line plus 1 column 1 pic xx value "DE".
01  type pf line plus 1 column 1 pic xx value "PF".
01  type rf line plus 1 column 1 pic xx value "RF".
procedure division.
    open output f.
    initiate list.
    generate item.
    terminate list.
    close f.

*> wrote r.txt:
*> wrote r.txt: PH
*> wrote r.txt: DE
*> wrote r.txt:
*> wrote r.txt: PF
*> wrote r.txt: RF
