*> Texts of different lengths compare as if the shorter had blanks added on the right.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic xx value "ab".
01  b pic x(4) value "ab".
01  c pic x(4) value "ab!".
procedure division.
    if a = b display "equal".
    if a < c and c > a display "less".
    move low-value to b (4:1).
    if a > b display "greater".

*> output: equal
*> output: less
*> output: greater
