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
