*> The FROM and TO lists of TRANSFORM have the same length.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(4).
procedure division.
    transform s from "abc" to "xy". *> refused: unequal-lengths
