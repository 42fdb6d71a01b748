*> NEXT GROUP n sets LINE-COUNTER to n. If the page is already past n, the next group goes after
*> that line of the next page.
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
01  p pic 9.
01  l pic 9.
report section.
rd  list page 9.
01  jump type detail next group 4 line plus 1 column 1 pic x value "j".
01  item type detail line plus 1 column 1 pic x value "i".
procedure division.
    open output f.
    initiate list.
    perform 2 times
        generate jump
        generate item
        move page-counter to p
        move line-counter to l
        display "page " p " line " l
    end-perform.
    terminate list.
    close f.

*> output: page 1 line 5
*> output: page 2 line 5
