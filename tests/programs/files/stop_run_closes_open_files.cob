*> The end of a run closes every open file, so no record is lost.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.txt" organization line sequential.
data division.
file section.
fd  f.
01  r pic x(4).
procedure division.
    open output f.
    write r from "kept".
    stop run.

*> wrote f.txt: kept
