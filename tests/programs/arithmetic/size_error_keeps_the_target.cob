*> With ON SIZE ERROR a receiver that is too small keeps its value, and the others are still stored.
identification division.
program-id. test-program.
data division.
working-storage section.
01  small pic 99 value 90.
01  large pic 999 value 90.
procedure division.
    add 15 to small large
        on size error
            display "too big"
        not on size error
            display "fits"
    end-add.
    display small " " large.
    divide 0 into large
        on size error
            display "by zero"
    end-divide.
    display large.

*> output: too big
*> output: 90 105
*> output: by zero
*> output: 105
