*> CLOSE REEL of a file that is not on reels gives status 07, and the file stays open.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st pic xx.
procedure division.
    open output f with no rewind.
    display st.
    write r from "a".
    close f reel for removal.
    display st.
    write r from "b".
    display st.
    close f.

*> output: 07
*> output: 07
*> output: 00
*> wrote f.dat: ab
