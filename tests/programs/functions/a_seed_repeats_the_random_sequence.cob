*> RANDOM lies from 0 up to 1, and the same seed starts the same sequence.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic v9(9).
01  b pic v9(9).
01  c pic v9(9).
procedure division.
    compute a = function random (7).
    compute b = function random.
    compute c = function random (7).
    if c = a and not = b display "same start".
    compute c = function random.
    if c = b display "same next".

*> output: same start
*> output: same next
