*> The result of a user-defined function can be reference modified.
identification division.
function-id. doubled.
data division.
linkage section.
01  s      pic xx.
01  result pic x(4).
procedure division using s returning result.
    string s s delimited size into result.
    goback.
end function doubled.
identification division.
program-id. test-program.
environment division.
configuration section.
repository.
    function doubled.
data division.
working-storage section.
01  s pic xx value "ab".
procedure division.
    display function doubled (s) (2:2).
end program test-program.

*> output: ba
