*> A deleted record cannot be read, rewritten or deleted (status 23), and its slot can be written
*> again.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative
        access random relative key k file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  k  pic 9 value 4.
01  st pic xx.
procedure division.
    open output f.
    write r from "a".
    close f.
    open i-o f.
    delete f invalid key display "absent" not invalid key display "deleted".
    read f invalid key display "read " st.
    rewrite r invalid key display "rewrite " st.
    delete f invalid key display "delete " st.
    write r from "b".
    rewrite r from "c".
    move space to r.
    read f.
    display st r.
    close f.

*> output: deleted
*> output: read 23
*> output: rewrite 23
*> output: delete 23
*> output: 00c
