*> EXIT PROGRAM in a program that was not called goes on to the next statement.
identification division.
program-id. test-program.
procedure division.
    exit program.
    display "still here".

*> output: still here
