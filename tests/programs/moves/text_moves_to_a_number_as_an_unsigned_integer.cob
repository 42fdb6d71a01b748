*> An alphanumeric item moved to a numeric or numeric-edited one is taken as an unsigned integer.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic xxx value "042".
01  n pic s9(4)v9 packed-decimal.
01  e pic zzz9.9.
procedure division.
    move s to n e.
    display n "|" e.

*> output: +0042.0|  42.0
