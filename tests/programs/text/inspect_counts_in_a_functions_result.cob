*> INSPECT TALLYING may look at the result of a function.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(6) value "abc".
01  n pic 9 value 0.
procedure division.
    inspect function reverse (s) tallying n for leading spaces.
    display n.

*> output: 3
