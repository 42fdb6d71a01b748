*> Binary items take 1, 2, 4 or 8 bytes, packed ones half a byte for each digit and the sign, and a
*> separate sign a byte.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  a pic 99 comp.
    05  b pic 9(4) comp.
    05  c pic 9(9) comp.
    05  d pic 9(10) comp.
    05  e pic s9(5) comp-3.
    05  f pic s99 sign leading separate.
    05  g comp-2.
procedure division.
    display length of a " " length of b " " length of c " " length of d " " length of e " " length of f " " length of g.

*> output: 1 2 4 8 3 3 8
