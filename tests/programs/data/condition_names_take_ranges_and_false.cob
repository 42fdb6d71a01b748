*> A condition name may have ranges and lists. SET TO TRUE stores its first value, and SET TO FALSE
*> the one after FALSE.
identification division.
program-id. test-program.
data division.
working-storage section.
01  mark pic 99 value 55.
    88  passed value 50 thru 99 false 0.
    88  odd-ones value 1 3 55.
procedure division.
    if passed and odd-ones
        display "both".
    set passed to false.
    display mark.
    set passed to true.
    display mark.

*> output: both
*> output: 00
*> output: 50
