*> NEXT GROUP NEXT PAGE gives the report heading a page to itself, and LINE NEXT PAGE the report
*> footing. Neither has a page heading.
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
rd  list page 3 heading 1 first detail 2.
01  type rh next group next page line 2 column 1 pic x(5) value "Title".
01  type ph line 1 column 1 pic 9 source page-counter.
01  item type de line plus 1 column 1 pic x(4) value "item".
01  type rf line 2 on next page column 1 pic x(3) value "End".
procedure division.
    open output f.
    initiate list.
    generate item.
    terminate list.
    close f.

*> wrote r.txt:
*> wrote r.txt: Title
*> wrote r.txt:
*> wrote r.txt: 2
*> wrote r.txt: item
*> wrote r.txt:
*> wrote r.txt:
*> wrote r.txt: End
