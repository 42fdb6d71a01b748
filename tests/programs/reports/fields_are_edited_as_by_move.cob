*> A report field takes JUSTIFIED, BLANK WHEN ZERO and editing. One with no COLUMN is not printed.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is list.
working-storage section.
01  word  pic xx value "ab".
01  n     pic 9 value 0.
01  price pic 9v9 value 2.5.
report section.
rd  list.
01  item type de line plus 1.
    05  column 1 pic x(4) justified right source word.
    05  column 5 pic 9 blank when zero source n.
    05  pic 9 source n.
    05  column number is 6 pic $9.99 source is price.
procedure division.
    open output f.
    initiate list.
    generate item.
    terminate list.
    close f.

*> wrote r.txt:   ab $2.50
