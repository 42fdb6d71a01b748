*> A program that is not RECURSIVE cannot be called while it is active.
identification division.
program-id. test-program.
procedure division.
    call "ping".
end program test-program.
identification division.
program-id. ping.
procedure division.
    call "pong".
end program ping.
identification division.
program-id. pong.
procedure division.
    call "ping". *> error: recursion
end program pong.
