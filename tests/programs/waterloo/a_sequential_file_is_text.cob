*> On the SuperPET, a sequential file of DISPLAY data has a line for each record.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. SuperPET.
input-output section.
file-control.
    select f assign to "f.dat".
data division.
file section.
fd  f.
01  r pic xxx.
procedure division.
    open output f.
    write r from "one".
    write r from "two".
    close f.

*> wrote f.dat: one
*> wrote f.dat: two
