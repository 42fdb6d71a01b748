*> A sign condition tests an arithmetic expression. Zero is neither positive nor negative.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic s9 value 3.
procedure division.
    if n - 3 is zero display "zero".
    if n - 3 not positive and n - 3 not negative display "neither".
    if (n - 5) * 2 negative display "negative".

*> output: zero
*> output: neither
*> output: negative
