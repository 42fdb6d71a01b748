*> ACCEPT fills out text with blanks, and takes a number with its sign and point.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(4) value "....".
01  n pic s99v99.
procedure division.
    accept s.
    accept n.
    display s "|" n.
    accept s on exception display "ended".

*> input: ab
*> input: -1.5
*> output: ab  |-01.50
*> output: ended
