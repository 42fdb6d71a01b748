*> COMP-1 and COMP-2 take part in arithmetic, moves and comparisons by value.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s comp-1 value 1.5.
01  d comp-2 value -0.25.
01  e pic -99.999.
procedure division.
    compute d = d * s.
    move d to e.
    display e.
    add 2 to s.
    move s to e.
    display e.
    if d < s and d is negative and s = 3.5 display "ordered".

*> output: -00.375
*> output:  03.500
*> output: ordered
