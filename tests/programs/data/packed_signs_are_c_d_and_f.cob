*> The last half byte of a packed item is C for plus, D for minus and F for no sign.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  a pic s999 comp-3 value 123.
    05  b pic s999 comp-3 value -123.
    05  c pic 999 comp-3 value 123.
procedure division.
    if r = x"123C123D123F"
        display "as expected"
    else
        display "other bytes".

*> output: as expected
