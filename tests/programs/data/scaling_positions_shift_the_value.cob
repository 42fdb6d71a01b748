*> Each P in a picture is a digit that is not stored, and counts as zero.
identification division.
program-id. test-program.
data division.
working-storage section.
01  thousands pic 99ppp.
01  tiny      pic vpp99.
01  shown     pic 9(5).9(4).
procedure division.
    move 12345 to thousands.
    move thousands to shown.
    display shown.
    move 0.00129 to tiny.
    move tiny to shown.
    display shown.

*> output: 12000.0000
*> output: 00000.0012
