*> The result is stored in each receiver by that one's own picture and ROUNDED phrase.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic 99.
01  b pic 99.
01  c pic z9.999.
procedure division.
    divide 3 into 20 giving a b rounded c rounded.
    display a " " b " " c.
    multiply 1.5 by 3 giving a b rounded c.
    display a " " b " " c.

*> output: 06 07  6.667
*> output: 04 05  4.500
