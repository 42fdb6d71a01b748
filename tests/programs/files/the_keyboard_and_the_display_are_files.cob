*> A file assigned to KEYBOARD reads standard input, and one assigned to DISPLAY writes standard
*> output.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to keyboard organization line sequential.
    select g assign to display organization line sequential.
data division.
file section.
fd  f.
01  r pic x(4).
fd  g.
01  s pic x(4).
procedure division.
    open input f output g.
    read f at end display "too soon".
    write s from r.
    read f at end display "no more".
    close f g.

*> input: pear
*> output: pear
*> output: no more
