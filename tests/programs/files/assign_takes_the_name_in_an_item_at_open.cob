*> A file assigned to an item has the name that the item holds at each OPEN.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to file-name organization line sequential.
data division.
file section.
fd  f.
01  r pic x(4).
working-storage section.
01  file-name pic x(12) value "one.txt".
procedure division.
    open output f.
    move "two.txt" to file-name.
    write r from "1".
    close f.
    open output f.
    write r from "2".
    close f.

*> wrote one.txt: 1
*> wrote two.txt: 2
