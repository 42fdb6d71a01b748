*> A move from or to a group copies characters from the left, with no alignment or editing.
identification division.
program-id. test-program.
data division.
working-storage section.
01  g.
    05  filler pic xxx value "123".
01  e pic zz9.9.
01  n pic 99v9 value 4.5.
procedure division.
    move g to e.
    display e "|".
    move n to g.
    display g.

*> output: 123  |
*> output: 045
