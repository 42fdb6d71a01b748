*> A body group with an absolute LINE goes on that line: of the next page, if this page has reached
*> it.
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
rd  list page 4.
01  item type detail.
    05  line 2 column 1 pic 9 source page-counter.
    05  line 3 column 1 pic 9 source line-counter.
procedure division.
    open output f.
    initiate list.
    generate item.
    generate item.
    terminate list.
    close f.

*> wrote r.txt:
*> wrote r.txt: 1
*> wrote r.txt: 3
*> wrote r.txt:
*> wrote r.txt:
*> wrote r.txt: 2
*> wrote r.txt: 3
