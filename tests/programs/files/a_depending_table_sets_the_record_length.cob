*> A record that ends in a DEPENDING table is written at its current length.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat".
data division.
file section.
fd  f.
01  r.
    05  n pic 9.
    05  c pic x occurs 1 to 5 depending on n.
working-storage section.
01  copy-of pic x(6).
procedure division.
    open output f.
    move "5abcde" to r.
    write r.
    move "2xyzzy" to r.
    write r.
    close f.
    open input f.
    read f.
    read f into copy-of.
    display copy-of "|".
    close f.

*> output: 2xy   |
