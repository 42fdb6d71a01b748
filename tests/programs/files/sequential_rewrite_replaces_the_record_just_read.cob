*> REWRITE of a sequential file replaces the record last read, and needs a READ before each:
*> otherwise status 43.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" file status st.
data division.
file section.
fd  f.
01  r pic xxx.
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "one".
    write r from "two".
    close f.
    open i-o f.
    read f.
    rewrite r from "ONE".
    rewrite r from "???".
    display st.
    read f.
    display r.
    close f.

*> output: 43
*> output: two
*> wrote f.dat: ONEtwo
