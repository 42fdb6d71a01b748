*> On the SuperPET, an item with no VALUE shows as question marks, and a sign as part of the last
*> digit.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. CBM-SuperPET.
data division.
working-storage section.
01  a pic x(3).
01  n pic s999 value -124.
procedure division.
    display a " " n.

*> output: ??? 12M
