*> EXAMINE TALLYING counts into TALLY, and REPLACING BY changes the characters that it counted.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(6) value "001020".
procedure division.
    examine s tallying leading "0" replacing by "*".
    display s " " tally.

*> output: **1020 00002
