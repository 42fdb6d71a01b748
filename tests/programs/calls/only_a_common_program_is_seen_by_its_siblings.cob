*> A contained program can be called by the one that directly contains it, and by its siblings only
*> if it is COMMON.
identification division.
program-id. test-program.
procedure division.
    call "caller".
    stop run.
identification division.
program-id. caller.
procedure division.
    call "shared".
    call "private" on exception display "hidden".
end program caller.
identification division.
program-id. shared is common.
procedure division.
    display "shared".
end program shared.
identification division.
program-id. private.
procedure division.
    display "private".
end program private.
end program test-program.

*> output: shared
*> output: hidden
