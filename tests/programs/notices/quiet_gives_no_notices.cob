*> With --quiet the results are the same, and there are no notices.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 9.
01  z pic 9 value 0.
procedure division.
    add 5 to n.
    divide z into n.
    display n.

*> arguments: --quiet
*> output: 4
