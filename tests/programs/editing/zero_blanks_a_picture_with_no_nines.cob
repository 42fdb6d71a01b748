*> Zero in a picture with no 9 is all blanks, but with * it is all stars except for the point.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic $$$.$$.
01  b pic **,***.**.
01  c pic +++.
01  d pic 999.9 blank when zero.
procedure division.
    move 0 to a b c d.
    display "[" a "][" b "][" c "][" d "]".

*> output: [      ][******.**][   ][     ]
