*> For 2 4 4 4 5 5 7 9 the mean is 5, the median 4.5, the midrange 5.5, the range 7, the variance 4
*> and the standard deviation 2.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "24445579".
    05  d pic 9 occurs 8.
01  r.
    05  e pic 9.9b occurs 6.
procedure division.
    compute e (1) = function mean (d (all)).
    compute e (2) = function median (d (all)).
    compute e (3) = function midrange (d (all)).
    compute e (4) = function range (d (all)).
    compute e (5) = function variance (d (all)).
    compute e (6) = function standard-deviation (d (all)).
    display r.

*> output: 5.0 4.5 5.5 7.0 4.0 2.0
