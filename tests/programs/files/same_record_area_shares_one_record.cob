*> Files in a SAME RECORD AREA clause share their record, so what one reads the other can write.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select a assign to "a.txt" organization line sequential.
    select b assign to "b.txt" organization line sequential.
i-o-control.
    same record area for a b.
data division.
file section.
fd  a.
01  ra pic x(4).
fd  b.
01  rb pic x(4).
procedure division.
    open input a output b.
    read a.
    write rb.
    close a b.

*> file a.txt: pear
*> wrote b.txt: pear
