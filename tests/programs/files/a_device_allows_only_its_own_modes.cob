*> The printer cannot be read, the terminal cannot be opened I-O, and a relative file cannot be on a
*> device: status 37.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select p assign to printer file status st.
    select t assign to display file status st.
    select k assign to display organization relative file status st.
data division.
file section.
fd  p.
01  rp pic x.
fd  t.
01  rt pic x.
fd  k.
01  rk pic x.
working-storage section.
01  st pic xx.
procedure division.
    open input p.
    display st.
    open i-o t.
    display st.
    open output k.
    display st.

*> output: 37
*> output: 37
*> output: 37
