*> NEXT GROUP NEXT PAGE on a control footing puts the next body group on a new page, at FIRST
*> DETAIL.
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
01  town pic x value "a".
01  p    pic 9.
01  l    pic 9.
report section.
rd  list control town page 9 first detail 2.
01  item type detail line plus 1 column 1 pic x source town.
01  type control footing town next group next page line plus 1.
    05  column 1 pic x value "=".
procedure division.
    open output f.
    initiate list.
    perform one-item 2 times.
    move "b" to town.
    perform one-item.
    terminate list.
    close f.
    stop run.
one-item.
    generate item.
    move page-counter to p.
    move line-counter to l.
    display "page " p " line " l.

*> output: page 1 line 2
*> output: page 1 line 3
*> output: page 2 line 2
