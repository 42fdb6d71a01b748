*> SORT of a table orders its elements where they are.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "31419526".
    05  d pic 9 occurs 8.
procedure division.
    sort d on descending key d.
    display t.

*> output: 96543211
