*> Arithmetic on a field that a READ filled with letters stops the run.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.txt" organization line sequential.
data division.
file section.
fd  f.
01  r.
    05  n pic 99.
procedure division.
    open input f.
    read f.
    add 1 to n. *> error: not-digits

*> file f.txt: ab
