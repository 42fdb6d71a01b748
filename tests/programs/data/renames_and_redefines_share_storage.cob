*> RENAMES and REDEFINES describe the same bytes again.
identification division.
program-id. test-program.
data division.
working-storage section.
01  stamp.
    05  yy                pic 9(4) value 1981.
    05  mm                pic 99 value 4.
    05  dd                pic 99 value 1.
66  month-day renames mm thru dd.
01  whole redefines stamp pic 9(8).
procedure division.
    display month-day.
    add 30 to whole.
    display dd.

*> output: 0401
*> output: 31
