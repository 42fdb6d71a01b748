*> A move to a JUSTIFIED item pads and cuts on the left.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(4) justified right.
procedure division.
    move "ab" to s.
    display "[" s "]".
    move "abcdef" to s.
    display "[" s "]".

*> output: [  ab]
*> output: [cdef]
