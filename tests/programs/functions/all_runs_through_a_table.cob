*> The subscript ALL makes every element of a table an argument.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "040915".
    05  n pic 99 occurs 3.
procedure division.
    display function sum (n (all)) " " function max (n (all)) " " function ord-min (n (all)).

*> output: 28 15 1
