*> A LINAGE page is its top margin, body and bottom margin. A line that would pass the body goes on
*> the first line of the next.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "p.txt".
data division.
file section.
fd  f linage is 2 lines lines at top 1 lines at bottom 2.
01  r pic x.
procedure division.
    open output f.
    write r from "a" after 1.
    write r from "b" after 1 at end-of-page display "overflow".
    close f.

*> output: overflow
*> wrote p.txt:
*> wrote p.txt:
*> wrote p.txt: a
*> wrote p.txt:
*> wrote p.txt:
*> wrote p.txt:
*> wrote p.txt: b
