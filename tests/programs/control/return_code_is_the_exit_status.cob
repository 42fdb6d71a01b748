*> The exit status of a run is RETURN-CODE, which a subprogram passes back to its caller.
identification division.
program-id. test-program.
procedure division.
    call "inner".
    if return-code = 4 display "passed back".
    add 1 to return-code.
    stop run.
identification division.
program-id. inner.
procedure division.
    move 4 to return-code.
    goback.
end program inner.
end program test-program.

*> status: 5
*> output: passed back
