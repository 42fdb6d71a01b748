*> An integer compared with text is taken as its digits, without its sign.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic s999 value -42.
01  s pic xxx value "042".
01  t pic xx value "42".
procedure division.
    if n = s display "same digits".
    if n not = t display "not by value".
    if t = 42 display "a literal as written".

*> output: same digits
*> output: not by value
*> output: a literal as written
