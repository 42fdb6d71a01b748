*> A routine of another compiler's library cannot be called.
identification division.
program-id. test-program.
data division.
working-storage section.
01  routine pic x(12) value "CBL_TOUPPER".
procedure division.
    call routine. *> error: missing-program
