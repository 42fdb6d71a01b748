*> With CORRESPONDING every pair is worked out, and SIZE ERROR runs once if any did not fit.
identification division.
program-id. test-program.
data division.
working-storage section.
01  change.
    05  a pic 99 value 50.
    05  b pic 9v9 value 1.5.
01  stock.
    05  a pic s9 value 1.
    05  b pic 99 value 10.
procedure division.
    subtract corr change from stock rounded on size error display "short".
    display a of stock " " b of stock.

*> output: short
*> output: +1 09
