*> RENAMES names items of the record just before it, and none that is in a table.
identification division.
program-id. test-program.
data division.
working-storage section.
01  other-record.
    05  a pic x.
01  r.
    05  t pic x occurs 2.
66  x renames a. *> refused: bad-renames
66  y renames t. *> refused: bad-renames
procedure division.
    stop run.
