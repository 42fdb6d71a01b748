*> LINAGE values that describe no page give status 57.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "p.txt" file status st.
data division.
file section.
fd  f linage depth.
01  r pic x.
working-storage section.
01  depth pic 9 value 0.
01  st    pic xx.
procedure division.
    open output f.
    display st.

*> output: 57
