*> A group with a DEPENDING table is as long as the table's current elements make it.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n     pic 9 value 5.
01  t.
    05  c pic x occurs 1 to 5 depending on n.
procedure division.
    move "hello" to t.
    move 3 to n.
    display "[" t "]" function length (t).

*> output: [hel]3
