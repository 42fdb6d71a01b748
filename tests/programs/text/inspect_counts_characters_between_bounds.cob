*> BEFORE and AFTER limit INSPECT to part of the item. A BEFORE that is not found leaves it all, and
*> an AFTER that is not found leaves none.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(9) value "ab(cde)fg".
01  a pic 9 value 0.
01  b pic 9 value 0.
01  c pic 9 value 0.
procedure division.
    inspect s tallying a for characters after initial "(" before initial ")".
    inspect s tallying b for characters before "?".
    inspect s tallying c for characters after "?".
    display a b c.
    inspect s replacing characters by "*" after "(" before ")".
    display s.

*> output: 390
*> output: ab(***)fg
