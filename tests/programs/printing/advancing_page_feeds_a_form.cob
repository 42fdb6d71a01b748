*> ADVANCING PAGE, or a name given to channel 1, starts a new page with a form feed.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    c01 is new-sheet.
input-output section.
file-control.
    select f assign to printer.
data division.
file section.
fd  f.
01  r pic x(3).
procedure division.
    open output f.
    write r from "one" before 1.
    write r from "two" after advancing page.
    write r from "end" after advancing new-sheet.
    close f.

*> wrote printer.txt: one
*> wrote printer.txt: \ftwo\fend
