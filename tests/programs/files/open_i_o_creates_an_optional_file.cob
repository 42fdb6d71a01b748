*> OPEN I-O creates an OPTIONAL file that is absent, with status 05.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select optional f assign to "new.dat" organization relative
        access random relative key k file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st pic xx.
01  k  pic 9 value 2.
procedure division.
    open i-o f.
    display st.
    write r from "a".
    close f.
    open input f.
    display st.
    read f.
    display r.
    close f.

*> output: 05
*> output: 00
*> output: a
