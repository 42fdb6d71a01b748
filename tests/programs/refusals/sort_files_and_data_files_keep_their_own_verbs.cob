*> A sort file cannot be opened, and a data file cannot be RETURNed from. WRITE names a record.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
    select f assign to "f".
data division.
file section.
sd  work.
01  w pic x.
fd  f.
01  r pic x.
procedure division.
    open input work. *> refused: file-misuse
    return f at end continue. *> refused: file-misuse
    write f. *> refused: file-misuse
