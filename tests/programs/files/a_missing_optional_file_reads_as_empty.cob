*> An OPTIONAL file that is absent opens for input with status 05. A READ in order is then at the
*> end, and a key finds nothing.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select optional f assign to "absent.dat" organization indexed
        access dynamic record key r file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st pic xx.
procedure division.
    open input f.
    display st.
    read f next.
    display st.
    read f.
    display st.
    start f key > r.
    display st.
    close f.
    display st.

*> output: 05
*> output: 10
*> output: 23
*> output: 23
*> output: 00
