*> OPEN EXTEND creates an absent OPTIONAL file, with status 05, and otherwise writes after its end.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select optional f assign to "log.txt" line sequential file status st.
data division.
file section.
fd  f.
01  r pic x(5).
working-storage section.
01  st pic xx.
procedure division.
    open extend f.
    display st.
    write r from "one".
    close f.
    open extend f.
    write r from "two".
    close f.
    open input f.
    perform 3 times
        read f
            at end
                display "end " st
            not at end
                display r
        end-read
    end-perform.
    close f.

*> output: 05
*> output: one
*> output: two
*> output: end 10
