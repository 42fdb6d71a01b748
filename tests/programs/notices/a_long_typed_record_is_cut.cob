*> A line from the keyboard that is longer than the record loses its end.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to keyboard organization line sequential.
data division.
file section.
fd  f.
01  r pic x(3).
procedure division.
    open input f.
    read f. *> notice: line-cut
    display r.

*> input: abcdef
*> output: abc
