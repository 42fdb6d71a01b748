*> CORRESPONDING pairs items by name, not by position. ADD takes only the numeric pairs.
identification division.
program-id. test-program.
data division.
working-storage section.
01  week.
    05  hours  pic 99 value 40.
    05  pay    pic 999 value 500.
    05  note-1 pic x value "w".
01  year.
    05  pay    pic 9(4) value 1000.
    05  hours  pic 999 value 80.
    05  note-1 pic x value "y".
procedure division.
    add corresponding week to year.
    display year.
    move corresponding week to year.
    display year.

*> output: 1500120y
*> output: 0500040w
