*> In the Microsoft dialect a missing file gives status 30, and OPEN EXTEND creates it.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.txt" organization line sequential file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st pic xx.
procedure division.
    open input f.
    display st.
    open extend f.
    write r from "a".
    close f.

*> arguments: --dialect microsoft
*> output: 30
*> wrote f.txt: a
