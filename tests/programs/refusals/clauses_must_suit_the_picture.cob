*> SIGN needs an S, JUSTIFIED needs text, and BLANK WHEN ZERO needs a number.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic 9 sign leading. *> refused: clause-conflict
01  b pic 9 justified. *> refused: clause-conflict
01  c pic x blank when zero. *> refused: clause-conflict
procedure division.
    stop run.
