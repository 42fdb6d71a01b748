*> A signed number is inspected as its digits without the sign, and keeps the sign.
identification division.
program-id. test-program.
data division.
working-storage section.
01  d pic s999 value -505.
01  n pic 9 value 0.
procedure division.
    inspect d tallying n for all "5" replacing all "5" by "7".
    display n " " d.

*> output: 2 -707
