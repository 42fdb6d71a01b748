*> In the wrong mode START gives 47, WRITE 48, and REWRITE and DELETE 49. In sequential access,
*> WRITE is not allowed in I-O.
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
01  st pic xx.
01  k  pic 9 value 1.
procedure division.
    open output f.
    start f.
    display st.
    delete f.
    display st.
    close f.
    open input f.
    write r.
    display st.
    rewrite r.
    display st.
    close f.
    open i-o f.
    write r.
    display st.
    close f.

*> output: 47
*> output: 49
*> output: 48
*> output: 49
*> output: 48
