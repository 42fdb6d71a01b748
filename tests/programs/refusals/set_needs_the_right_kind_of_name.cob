*> SET TO TRUE needs a condition name, TO FALSE one with a FALSE value, and TO ON a switch.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9.
    88  one value 1.
procedure division.
    set n to true. *> refused: wrong-kind
    set one to false. *> refused: bad-value
    set n to on. *> refused: wrong-kind
