*> The length of a reference modification must be positive.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(4) value "abcd".
01  n pic 9 value 0.
procedure division.
    move "x" to s (1:n). *> error: slice-out-of-range
