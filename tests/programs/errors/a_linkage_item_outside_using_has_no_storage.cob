*> A LINKAGE item that is not a parameter has no storage.
identification division.
program-id. test-program.
procedure division.
    call "inner".
identification division.
program-id. inner.
data division.
linkage section.
01  s pic x.
procedure division.
    display s. *> error: missing-argument
end program inner.
end program test-program.
