*> A subprogram keeps its data from call to call, until CANCEL puts it in its initial state.
identification division.
program-id. test-program.
procedure division.
    call "tick".
    call "tick".
    cancel "tick".
    call "tick".
program-id. tick.
data division.
working-storage section.
01  n pic 9 value 0.
procedure division.
    add 1 to n.
    display n.
end program tick.
end program test-program.

*> output: 1
*> output: 2
*> output: 1
