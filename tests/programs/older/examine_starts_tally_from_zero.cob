*> Unlike INSPECT, each EXAMINE TALLYING sets TALLY rather than adding to it.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(6) value "banana".
procedure division.
    examine s tallying all "a".
    display tally.
    examine s tallying until first "n".
    display tally.

*> output: 00003
*> output: 00002
