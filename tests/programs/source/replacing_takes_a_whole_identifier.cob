*> An operand of REPLACING may be a name with qualifiers and subscripts.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "xy".
    05  c pic x occurs 2.
procedure division.
    copy show suppress printing replacing a of b (1) by c in t (2).

*> file show.cpy: display a of b (1).
*> output: y
