*> Each call of a RECURSIVE program has its own LOCAL-STORAGE.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 3.
procedure division.
    call "down" using n.
end program test-program.
program-id. down recursive.
data division.
local-storage section.
01  less-1 pic 9.
linkage section.
01  n pic 9.
procedure division using n.
    if n > 0
        compute less-1 = n - 1
        call "down" using less-1
        display n less-1.
end program down.

*> output: 10
*> output: 21
*> output: 32
