*> A body group whose last line would pass LAST DETAIL goes whole to the next page.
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
rd  list page 4 last detail 3.
01  pair type de.
    05  line plus 1 column 1 pic x value "a".
    05  line plus 1 column 1 pic x value "b".
procedure division.
    open output f.
    initiate list.
    generate pair.
    generate pair.
    terminate list.
    close f.

*> wrote r.txt: a
*> wrote r.txt: b
*> wrote r.txt:
*> wrote r.txt:
*> wrote r.txt: a
*> wrote r.txt: b
