*> sin 30 degrees is 1/2, 4 atan 1 is pi, log10 1000 is 3, and the square root of 2 is
*> 1.41421356237.
identification division.
program-id. test-program.
data division.
working-storage section.
01  e pic 9.9(10).
procedure division.
    compute e rounded = function sin (function pi / 6).
    display e.
    compute e rounded = 4 * function atan (1).
    display e.
    compute e rounded = function log10 (1000).
    display e.
    compute e rounded = function sqrt (2).
    display e.

*> output: 0.5000000000
*> output: 3.1415926536
*> output: 3.0000000000
*> output: 1.4142135624
