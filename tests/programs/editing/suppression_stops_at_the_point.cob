*> Zeros after the decimal point are never suppressed in a value that is not zero.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic zzz.zz.
01  b pic $$$.$$.
01  c pic ***.**.
01  d pic ++.++.
procedure division.
    move 0.05 to a b c d.
    display "[" a "][" b "][" c "][" d "]".

*> output: [   .05][  $.05][***.05][ +.05]
