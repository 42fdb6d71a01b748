*> In a pipe each positioned DISPLAY is a plain line, and CRT STATUS after Enter is 0000.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    crt status is last-key.
data division.
working-storage section.
01  place    pic 9(4) value 0510.
01  s        pic xx.
01  last-key pic 9(4) value 9999.
procedure division.
    display "one" at 0101 with bell.
    display "two" at place erase eol.
    display "three" line 7 position 2 with underline.
    accept s at place with secure.
    display s " " last-key.

*> input: ok
*> output: one
*> output: two
*> output: three
*> output: ok 0000
