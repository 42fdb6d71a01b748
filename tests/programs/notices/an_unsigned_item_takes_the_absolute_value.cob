*> A negative value stored in an unsigned item loses its sign, and that is not a size error.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 99 value 5.
procedure division.
    subtract 8 from n. *> notice: sign-lost
    display n.

*> output: 03
