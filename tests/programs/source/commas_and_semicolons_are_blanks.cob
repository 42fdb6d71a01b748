*> A comma or semicolon before a blank separates as a blank does, and letter case does not matter in
*> words.
identification division.
program-id. test-program.
data division.
working-storage section.
01  N, PIC 9; VALUE 1.
procedure division.
    ADD 1, 2; 3 To n; Display N.

*> output: 7
