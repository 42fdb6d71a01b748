*> An ELSE pairs with the nearest IF before it that has none.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 1.
procedure division.
    if n = 1
        if n = 2
            display "both"
        else
            display "first only"
    else
        display "neither".

*> output: first only
