*> OPEN gives status 39 if the keys or the organization are not those that the file was made with.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed record key a.
    select g assign to "f.dat" organization indexed record key d file status st.
    select h assign to "f.dat" organization relative file status st.
data division.
file section.
fd  f.
01  r.
    05  a pic x.
    05  b pic x.
fd  g.
01  s.
    05  c pic x.
    05  d pic x.
fd  h.
01  t pic xx.
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "ab".
    close f.
    open input g.
    display st.
    open input h.
    display st.

*> output: 39
*> output: 39
