*> INITIALIZE WITH FILLER also clears FILLER items, and ALL TO VALUE brings back the VALUE clauses.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  a      pic x value "a".
    05  filler pic x value "-".
    05  n      pic 9 value 7.
procedure division.
    initialize r with filler.
    display "[" r "]".
    initialize r with filler all to value.
    display "[" r "]".

*> output: [  0]
*> output: [a-7]
