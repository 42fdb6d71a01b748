*> NUMERIC needs digits throughout, and a valid sign exactly where the picture has one.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  s pic s99 sign leading separate.
01  u redefines r pic 999.
01  packed-bytes.
    05  p pic s999 packed-decimal.
procedure division.
    move "-12" to r.
    if s is numeric and u is not numeric and r not numeric display "signed".
    move "012" to r.
    if s not numeric and u numeric and r numeric display "unsigned".
    move x"123D" to packed-bytes.
    if p numeric display "packed".
    move x"1A3C" to packed-bytes.
    if p not numeric display "bad digit".
    move x"1234" to packed-bytes.
    if p not numeric display "bad sign".

*> output: signed
*> output: unsigned
*> output: packed
*> output: bad digit
*> output: bad sign
