*> A reference modification that starts within its item must end within it too.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(4) value "abcd".
01  n pic 9 value 2.
procedure division.
    display s (3:n).
    add 1 to n.
    display s (3:n). *> error: slice-out-of-range

*> output: cd
