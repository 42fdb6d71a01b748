*> A numeric move aligns the points, and cuts or pads with zeros at both ends.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n     pic 99v99 value 12.34.
01  wide  pic 9(4)v9(4).
01  whole pic 99.
procedure division.
    move n to wide whole.
    display wide " " whole.

*> output: 0012.3400 12
