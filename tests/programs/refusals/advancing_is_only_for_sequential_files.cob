*> WRITE ADVANCING needs a sequential file.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization relative.
data division.
file section.
fd  f.
01  r pic x.
procedure division.
    write r after advancing 1 line. *> refused: file-misuse
