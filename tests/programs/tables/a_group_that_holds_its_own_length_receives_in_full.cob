*> A receiving group that contains its DEPENDING item has its greatest length. Otherwise only the
*> current part is changed.
identification division.
program-id. test-program.
data division.
working-storage section.
01  own.
    05  n pic 9 value 1.
    05  c pic x occurs 1 to 4 depending on n.
01  m pic 9 value 4.
01  apart.
    05  d pic x occurs 1 to 4 depending on m.
procedure division.
    move "3abcd" to own.
    display own.
    move "wxyz" to apart.
    move 2 to m.
    move "1234" to apart.
    move 4 to m.
    display apart.

*> output: 3abc
*> output: 12yz
