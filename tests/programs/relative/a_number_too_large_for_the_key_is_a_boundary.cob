*> A sequential WRITE whose record number does not fit the RELATIVE KEY gives status 24.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative
        relative key k file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  k  pic 9.
01  st pic xx.
procedure division.
    open output f.
    perform 10 times
        write r from "x" invalid key display st " after " k
        end-write
    end-perform.
    close f.

*> output: 24 after 9
