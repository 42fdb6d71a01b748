*> An INITIAL program, and each that it contains, is in its initial state at every call.
identification division.
program-id. test-program.
procedure division.
    call "fresh".
    call "fresh".
    stop run.
identification division.
program-id. fresh is initial program.
data division.
working-storage section.
01  n pic 9 value 0.
procedure division.
    add 1 to n.
    display n.
    call "inner".
    call "inner".
identification division.
program-id. inner.
data division.
working-storage section.
01  m pic 9 value 5.
procedure division.
    add 1 to m.
    display m.
end program inner.
end program fresh.
end program test-program.

*> output: 1
*> output: 6
*> output: 7
*> output: 1
*> output: 6
*> output: 7
