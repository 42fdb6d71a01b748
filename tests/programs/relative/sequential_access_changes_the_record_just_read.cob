*> In sequential access REWRITE and DELETE act on the record last read, whatever the key holds.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative relative key k.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  k pic 9.
procedure division.
    open output f.
    write r from "a".
    write r from "b".
    write r from "c".
    close f.
    open i-o f.
    read f.
    move 3 to k.
    delete f.
    read f.
    move 3 to k.
    rewrite r from "B".
    close f.
    open input f.
    perform 2 times
        read f
        display k r
    end-perform.
    close f.

*> output: 2B
*> output: 3c
