*> The result of arithmetic does not depend on the usages of its operands.
identification division.
program-id. test-program.
data division.
working-storage section.
01  d pic s9(3)v9 value -12.5.
01  b pic s9(4)v99 binary value 2.25.
01  p pic s9(5)v9(3) packed-decimal value 100.125.
01  s pic s9(4)v9(3) sign trailing separate.
01  e pic -(4)9.999.
procedure division.
    compute s e = d * b + p.
    display e.
    multiply b by p rounded.
    move p to e.
    display e.
    divide d into s.
    move s to e.
    display e.

*> output:    72.000
*> output:   225.281
*> output:    -5.760
