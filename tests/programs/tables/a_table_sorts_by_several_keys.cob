*> SORT of a table orders whole elements by the keys given, or else by those of its OCCURS clause.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "1b2a1a2b".
    05  e occurs 4 ascending key v k.
        10  k pic 9.
        10  v pic x.
procedure division.
    sort e descending k ascending v.
    display t.
    sort e.
    display t.

*> output: 2a2b1a1b
*> output: 1a2a1b2b
