*> SORT reads every record of a USING file in sequence, even one with dynamic access.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
    select f assign to "f.dat" organization relative access dynamic relative key k.
    select b assign to "b.dat".
data division.
file section.
sd  work.
01  w pic x.
fd  f.
01  r pic x.
fd  b.
01  rb pic x.
working-storage section.
01  k pic 9.
procedure division.
    open output f.
    move 2 to k.
    write r from "z".
    move 7 to k.
    write r from "y".
    close f.
    sort work ascending w using f giving b.

*> wrote b.dat: yz
