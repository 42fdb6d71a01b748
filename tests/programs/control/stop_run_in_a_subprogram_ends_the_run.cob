*> STOP RUN ends the whole run from any program, with the status after RETURNING.
identification division.
program-id. test-program.
procedure division.
    call "inner".
    display "never".
identification division.
program-id. inner.
procedure division.
    display "stopping".
    stop run returning 7.
end program inner.
end program test-program.

*> status: 7
*> output: stopping
