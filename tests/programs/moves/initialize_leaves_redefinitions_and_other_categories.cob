*> INITIALIZE skips items that redefine others. With REPLACING it changes only the categories named.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r value "abcdefgh".
    05  t pic xx.
    05  n redefines t pic 99.
    05  a pic aa.
    05  e pic z9.
    05  x pic xb.
procedure division.
    initialize r replacing alphabetic data by "q" numeric-edited by 5 numeric by 1.
    display r.
    initialize r replacing alphanumeric-edited by "yz".
    display r "|".
    initialize r.
    display "[" r "]".

*> output: abq  5gh
*> output: abq  5y |
*> output: [     0  ]
