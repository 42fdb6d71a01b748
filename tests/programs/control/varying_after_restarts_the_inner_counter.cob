*> The outer counter is stepped before the AFTER counter is set to its FROM value again.
identification division.
program-id. test-program.
data division.
working-storage section.
01  i pic 9.
01  j pic 9.
procedure division.
    perform varying i from 1 by 1 until i > 3 after j from i by 1 until j > 3
        display i j " " with no advancing
    end-perform.
    display "end".

*> output: 11 12 13 22 23 33 end
