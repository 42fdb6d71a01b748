*> Headings are printed from the report down to the minor control, and footings from the minor
*> control up.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is sales.
working-storage section.
01  region pic x value "N".
01  town   pic x value "a".
report section.
rd  sales controls are final region town.
01  type report heading line plus 1 column 1 pic xx value "RH".
01  type control heading final line plus 1 column 1 pic x(8) value "CH final".
01  type control heading region line plus 1 column 2 pic x source region.
01  type control heading town line plus 1 column 3 pic x source town.
01  sale type detail line plus 1 column 4 pic x value "-".
01  type control footing town line plus 1 column 3 pic x source town.
01  type control footing region line plus 1 column 2 pic x source region.
01  type control footing final line plus 1 column 1 pic x(8) value "CF final".
01  type report footing line plus 1 column 1 pic xx value "RF".
procedure division.
    open output f.
    initiate sales.
    generate sale.
    move "S" to region.
    generate sale.
    terminate sales.
    close f.

*> wrote r.txt: RH
*> wrote r.txt: CH final
*> wrote r.txt:  N
*> wrote r.txt:   a
*> wrote r.txt:    -
*> wrote r.txt:   a
*> wrote r.txt:  N
*> wrote r.txt:  S
*> wrote r.txt:   a
*> wrote r.txt:    -
*> wrote r.txt:   a
*> wrote r.txt:  S
*> wrote r.txt: CF final
*> wrote r.txt: RF
