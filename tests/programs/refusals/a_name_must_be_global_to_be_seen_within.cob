*> A contained program cannot use an item of its container that is not GLOBAL.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9.
procedure division.
    call "inner".
identification division.
program-id. inner.
procedure division.
    display n. *> refused: unknown-name
end program inner.
end program test-program.
