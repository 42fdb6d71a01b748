*> The item of GO TO DEPENDING may be any integer item.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9(25) value 2.
procedure division.
    go to one two depending n.
one.
    display "one".
two.
    display "two".

*> output: two
