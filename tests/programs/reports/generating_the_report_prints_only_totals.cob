*> GENERATE of the report's name adds to the sums and finds control breaks, but prints no detail.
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
01  town pic x value "a".
01  n    pic 9 value 4.
report section.
rd  sales control town.
01  sale type detail line plus 1.
    05  column 1 pic 9 source n.
01  type control footing town line plus 1.
    05  column 1 pic x source town.
    05  column 3 pic 99 sum n.
procedure division.
    open output f.
    initiate sales.
    generate sales.
    generate sales.
    move "b" to town.
    generate sales.
    terminate sales.
    close f.

*> wrote r.txt: a 08
*> wrote r.txt: b 04
