*> The subscript ALL covers only the current elements of a DEPENDING table, and may be one of
*> several subscripts.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 2.
01  t.
    05  strip occurs 1 to 3 depending on n.
        10  d pic 9 occurs 2.
procedure division.
    move "1234" to t.
    display function sum (d (all, all)) " " function sum (d (all, 2)).

*> output: 10 6
