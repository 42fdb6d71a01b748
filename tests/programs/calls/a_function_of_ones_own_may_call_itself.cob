*> A FUNCTION-ID function is used as a built-in one is, and may be recursive.
identification division.
function-id. triangle.
data division.
local-storage section.
01  less-1 pic 99.
linkage section.
01  n     pic 99.
01  total pic 999.
procedure division using n returning total.
    if n = 0
        move 0 to total
    else
        compute less-1 = n - 1
        compute total = n + function triangle (less-1)
    end-if.
    goback.
end function triangle.
identification division.
program-id. test-program.
environment division.
configuration section.
repository.
    function triangle.
data division.
working-storage section.
01  m pic 99 value 4.
procedure division.
    display triangle (m).
    if triangle (m) + triangle (m) = 20 display "twice".
end program test-program.

*> output: 010
*> output: twice
