*> REMAINDER is worked out from the quotient before it is rounded.
identification division.
program-id. test-program.
data division.
working-storage section.
01  q pic s99v9.
01  r pic s9v99.
procedure division.
    divide 7 into -25 giving q rounded remainder r.
    display q " " r.

*> output: -03.6 -0.50
