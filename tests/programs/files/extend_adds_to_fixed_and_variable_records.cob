*> OPEN EXTEND writes after the last record, whether or not the records vary in length.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat".
    select v assign to "v.dat".
data division.
file section.
fd  f.
01  r pic xx.
fd  v record varying from 1 to 3 depending on n.
01  s pic xxx.
working-storage section.
01  n pic 9 value 3.
procedure division.
    open output f v.
    write r from "ab".
    write s from "abc".
    close f v.
    open extend f v.
    write r from "cd".
    move 1 to n.
    write s from "d".
    close f v.
    open input v.
    perform 2 times
        read v
        display s (1:n)
    end-perform.
    close v.

*> output: abc
*> output: d
*> wrote f.dat: abcd
