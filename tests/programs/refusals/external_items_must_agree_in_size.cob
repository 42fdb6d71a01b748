*> Every description of an EXTERNAL record must have the same size.
identification division.
program-id. test-program.
data division.
working-storage section.
01  shared pic x external.
procedure division.
    call "apart".
end program test-program.
identification division.
program-id. apart.
data division.
working-storage section.
01  shared pic xx external. *> refused: clause-conflict
procedure division.
    goback.
end program apart.
