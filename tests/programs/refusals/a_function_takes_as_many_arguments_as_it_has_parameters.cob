*> A user-defined function is given one argument for each item after its USING.
identification division.
function-id. same-as.
data division.
linkage section.
01  n      pic 9.
01  result pic 9.
procedure division using n returning result.
    move n to result.
end function same-as.
identification division.
program-id. test-program.
environment division.
configuration section.
repository.
    function same-as.
procedure division.
    display function same-as (1, 2). *> refused: bad-arguments
end program test-program.
