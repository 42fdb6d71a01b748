*> ACCEPT FROM LINES and COLUMNS give the size of the screen.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 99.
procedure division.
    accept n from lines.
    display n.
    accept n from columns.
    display n.

*> output: 24
*> output: 80
