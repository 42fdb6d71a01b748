*> BINARY is two's complement with its high byte first. COMP-5 has its low byte first, and COMP-X
*> the fewest bytes that will do.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  a pic s9(4) binary value -2.
    05  b pic 9(4) comp-5 value 258.
    05  c pic 9(6) comp-x value 65536.
    05  d binary-char unsigned value 255.
    05  e binary-short value -1.
procedure division.
    if r = x"FFFE0201010000FFFFFF" display "as expected".

*> output: as expected
