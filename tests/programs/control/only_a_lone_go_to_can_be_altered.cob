*> ALTER needs a paragraph that holds one GO TO and nothing else.
identification division.
program-id. test-program.
procedure division.
begin.
    alter busy to begin. *> refused: misplaced-statement
busy.
    display "busy".
