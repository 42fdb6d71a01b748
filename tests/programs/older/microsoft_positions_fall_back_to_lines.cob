*> In a pipe a DISPLAY at (line column) is a plain line, and ERASE writes nothing.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 99 value 7.
procedure division.
    display (1 1) erase.
    display (3 5) "N is " n.
    exhibit n.

*> output: N is 07
*> output: n = 07
