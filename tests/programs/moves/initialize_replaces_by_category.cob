*> INITIALIZE gives each item zero or blanks, or the REPLACING value of its category, and leaves
*> FILLER.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  a      pic xx value "ab".
    05  filler pic x value "|".
    05  n      pic 99 occurs 2 value 7.
    05  e      pic z9.9.
procedure division.
    initialize r.
    display "[" r "]".
    initialize r replacing numeric by 5 alphanumeric by "x".
    display "[" r "]".

*> output: [  |0000 0.0]
*> output: [x |0505 0.0]
