*> The result of an alphanumeric function can be reference modified, and be the argument of another.
identification division.
program-id. test-program.
environment division.
configuration section.
repository.
    function all intrinsic.
data division.
working-storage section.
01  s pic x(6) value "  abc".
procedure division.
    display upper-case (reverse (s)) (2:2).
    display length (trim (s leading)) length (trim (s trailing)).
    display char (ord ("A") + 1).

*> output: CB
*> output: 45
*> output: B
