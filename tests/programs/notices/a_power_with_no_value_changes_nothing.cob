*> Without ON SIZE ERROR, a power that has no value, or is too large to work out, leaves the
*> receiver as it was.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 7.
01  z pic 9 value 0.
procedure division.
    compute n = z ** z. *> notice: no-result
    compute n = n ** 999999999999. *> notice: no-result
    display n.

*> output: 7
