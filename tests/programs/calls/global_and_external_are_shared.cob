*> A contained program sees a GLOBAL item, and programs that describe an EXTERNAL item share it.
identification division.
program-id. test-program.
data division.
working-storage section.
01  seen pic x(3) global value "out".
01  kept pic x(3) external.
procedure division.
    move "ext" to kept.
    call "inner".
    display seen.
program-id. inner.
data division.
working-storage section.
01  kept pic x(3) external.
procedure division.
    display kept.
    move "in" to seen.
end program inner.
end program test-program.

*> output: ext
*> output: in
