*> RESERVE, PADDING, RECORD DELIMITER, RERUN, MULTIPLE FILE and SAME AREA do not change what a disk
*> file holds.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    alphabet plain is standard-1.
input-output section.
file-control.
    select f assign to "f.dat" reserve 2 areas
        organization is sequential padding character is "*"
        access mode is sequential.
    select g assign to "g.dat" record delimiter is standard-1.
i-o-control.
    rerun on g every 10 records of f
    same area for f g
    multiple file tape contains f position 1 g position 2.
data division.
file section.
fd  f block contains 80 characters label record is omitted code-set is plain.
01  r pic xx.
fd  g record varying from 1 to 2.
01  s pic xx.
procedure division.
    open output f.
    write r from "ab".
    close f.

*> wrote f.dat: ab
