*> An abbreviated condition takes what it leaves out from the comparison before it.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 99 value 7.
procedure division.
    if n = 1 or 7
        display "a".
    if n > 1 and < 5 or = 7
        display "b".
    if n not = 1 and 7
        display "c"
    else
        display "d".

*> output: a
*> output: b
*> output: d
