*> At each position INSPECT tries its patterns in the order written, and takes the first that
*> matches.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(12) value "00a0ba.aab0a".
01  m pic 99 value 0.
01  n pic 99 value 0.
procedure division.
    inspect s tallying m for leading "0" n for all "a" after ".".
    display m " " n.
    inspect s replacing all "ab" by "XY" first "a" by "1" all "a" by "2" before "." leading "0" by "*".
    display s.
    inspect s converting "0b" to "o8" after "1".
    display s.

*> output: 02 03
*> output: **10b2.aXY0a
*> output: **1o82.aXYoa
