*> Random access needs a relative or indexed file, and a relative one needs a RELATIVE KEY for it. A
*> record key lies in the record.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f" access random. *> refused: file-description
    select g assign to "g" relative access random. *> refused: file-description
    select h assign to "h" indexed record key k. *> refused: file-description
data division.
file section.
fd  f.
01  rec-f pic x.
fd  g.
01  rec-g pic x.
fd  h.
01  rec-h pic x.
working-storage section.
01  k pic x.
procedure division.
    stop run.
