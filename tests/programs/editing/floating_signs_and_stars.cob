*> Leading zeros become blanks or stars, with a floating symbol just before the first digit.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic $$,$$9.99cr.
01  b pic **,**9.99.
01  c pic ---9.
01  d pic zz/zz/99.
01  e pic zzz.zz.
01  f pic xxbxx.
procedure division.
    move -1234.5 to a.
    move 12.3 to b.
    move -7 to c.
    move 010481 to d.
    move 0 to e.
    move "abcd" to f.
    display a "|" b "|" c "|" d "|" e "|" f.

*> output: $1,234.50CR|****12.30|  -7| 1/04/81|      |ab cd
