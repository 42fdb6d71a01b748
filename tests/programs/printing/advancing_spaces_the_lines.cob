*> AFTER ADVANCING feeds lines before the record, and BEFORE ADVANCING after it. The count may be an
*> item.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "p.txt".
data division.
file section.
fd  f.
01  r pic x(5).
working-storage section.
01  n pic 9 value 3.
procedure division.
    open output f.
    write r from "one" before advancing 2 lines.
    write r from "two" before 1.
    write r from "three" after advancing n lines.
    close f.

*> wrote p.txt: one
*> wrote p.txt:
*> wrote p.txt: two
*> wrote p.txt:
*> wrote p.txt:
*> wrote p.txt:
*> wrote p.txt: three
