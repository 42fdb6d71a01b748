*> Characters that one comparison has matched are not looked at again, and TALLYING adds to its
*> counter.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(5) value "aaaaa".
01  m pic 99 value 10.
01  n pic 99 value 0.
procedure division.
    inspect s tallying m for all "aa" n for all "a".
    display m " " n.

*> output: 12 01
