*> A condition name of a table element is subscripted as the element is. One of a group tests the
*> whole group.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value spaces.
    88  is-empty value spaces.
    05  seat pic x occurs 3.
        88  taken value "a" thru "z".
procedure division.
    if is-empty display "empty".
    set taken (2) to true.
    display "[" t "]".
    if taken (2) and not taken (1) and not is-empty display "one taken".

*> output: empty
*> output: [ a ]
*> output: one taken
