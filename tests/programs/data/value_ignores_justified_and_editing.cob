*> A VALUE is not justified, and a text literal is not edited.
identification division.
program-id. test-program.
data division.
working-storage section.
01  j pic x(4) justified right value "ab".
01  e pic xx/xx value "abcde".
01  z pic zz9 value "007".
procedure division.
    display j "|" e "|" z.

*> output: ab  |abcde|007
