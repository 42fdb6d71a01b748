*> A reserved word is no name, after ASSIGN as anywhere else.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to day. *> refused: reserved-word
data division.
file section.
fd  f.
01  r pic x.
procedure division.
    stop run.
