*> V and P in an edited picture scale the value and take no position.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic zz9v99.
01  b pic zzpp.
01  n pic 9(4)v99.
procedure division.
    move 1.5 to a.
    move 700 to b.
    display "[" a "][" b "]".
    move a to n.
    display n.
    move b to n.
    display n.

*> output: [  150][ 7]
*> output: 0001.50
*> output: 0700.00
