*> Two delimiters in a row give blanks or zero, with a count of 0. Receivers past the end of the
*> text are not changed.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(4) value "a,,,".
01  a pic x value "?".
01  b pic x value "?".
01  n pic 9 value 9.
01  c pic x value "?".
01  k pic 9 value 9.
procedure division.
    unstring s delimited by "," into a b count in k n c not on overflow display "all used".
    display a b n c k.

*> output: all used
*> output: a 0?0
