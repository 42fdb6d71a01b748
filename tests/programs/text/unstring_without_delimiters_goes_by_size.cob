*> With no DELIMITED phrase, each receiver takes as many characters as it has, not counting a
*> separate sign.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(7) value "ab123cd".
01  a pic xx.
01  n pic s999 sign leading separate.
01  b pic x.
procedure division.
    unstring s into a n b on overflow display "left over".
    display a " " n " " b.

*> output: left over
*> output: ab +123 c
