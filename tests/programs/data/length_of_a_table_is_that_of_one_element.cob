*> LENGTH OF gives the size of one element of a table, and the current size of a variable group or a
*> slice.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 2.
01  t.
    05  e pic xxx occurs 1 to 5 depending on n.
procedure division.
    display length of e " " length of t " " length of e (1) (1:n).

*> output: 3 6 2
