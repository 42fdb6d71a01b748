*> A function given a value that it cannot take has no result. There is a notice, and the run goes
*> on.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic s9 value -1.
01  r pic 9 value 7.
procedure division.
    compute r = function sqrt (n). *> notice: no-result
    compute r = function log (n). *> notice: no-result
    compute r = function asin (n * 2). *> notice: no-result
    compute r = function factorial (n). *> notice: no-result
    compute r = function mod (5, n + 1). *> notice: no-result
    compute r = function integer-of-date (n). *> notice: no-result
    display "on we go".

*> output: on we go
