*> A CLASS lists characters, ranges in either direction, and ordinal positions.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    class hex is "0" thru "9" "F" through "A" 33
    symbolic characters star plus-sign are 43 44.
data division.
working-storage section.
01  s pic x(4) value "1 AF".
procedure division.
    if s is hex display "hex".
    move all star to s.
    if s is not hex display s plus-sign.

*> output: hex
*> output: ****+
