*> A body group with LINE NEXT PAGE goes on a new page, unless it is the first on its page.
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
rd  list page 3.
01  item type de line 2 next page column 1 pic 9 source page-counter.
procedure division.
    open output f.
    initiate list.
    generate item.
    generate item.
    terminate list.
    close f.

*> wrote r.txt:
*> wrote r.txt: 1
*> wrote r.txt:
*> wrote r.txt:
*> wrote r.txt: 2
