*> On the SuperPET, ACCEPT stores only the characters that were typed.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. CBM-SuperPET.
data division.
working-storage section.
01  a pic x(6) value "......".
procedure division.
    accept a.
    display a.

*> input: ab
*> output: ab....
