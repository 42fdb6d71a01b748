*> A period ends the PERFORM, so the UNTIL after it belongs to nothing.
identification division.
program-id. test-program.
procedure division.
    perform greet. *> refused: stray-period
    until 1 = 1.
    stop run.
greet.
    display 'Hello'.
