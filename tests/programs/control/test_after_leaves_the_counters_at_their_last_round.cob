*> With TEST AFTER each counter is tested before it is stepped, so the round that meets the
*> condition is run.
identification division.
program-id. test-program.
data division.
working-storage section.
01  i pic 9.
01  j pic 9.
procedure division.
    perform show with test after varying i from 1 by 1 until i = 2
        after j from 5 by -2 until j = 3.
    display "end " i j.
    stop run.
show.
    display i j.

*> output: 15
*> output: 13
*> output: 25
*> output: 23
*> output: end 23
