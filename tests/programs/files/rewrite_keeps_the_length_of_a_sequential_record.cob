*> REWRITE cannot change the length of a record in a sequential file: status 44.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" file status st.
data division.
file section.
fd  f record varying from 2 to 4.
01  short-one pic xx.
01  long-one  pic x(4).
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write long-one from "abcd".
    close f.
    open i-o f.
    read f.
    rewrite short-one from "zz".
    display st.
    close f.
    open i-o f.
    read f.
    rewrite long-one from "wxyz".
    display st.
    close f.
    open input f.
    read f.
    display long-one.
    close f.

*> output: 44
*> output: 00
*> output: wxyz
