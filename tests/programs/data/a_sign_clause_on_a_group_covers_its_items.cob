*> SIGN and USAGE on a group apply to the items in it. An item's own SIGN clause comes first.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r sign leading separate.
    05  a pic s99 value -12.
    05  b pic s99 value 34 sign trailing separate.
    05  c pic 9 value 5.
01  g usage packed-decimal.
    05  p pic 9(5).
    05  q pic 9(2).
procedure division.
    display r " " function length (g).

*> output: -1234+5 5
