*> Arithmetic on a packed item whose half bytes are not digits stops the run.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r value x"1A2C".
    05  p pic s999 packed-decimal.
procedure division.
    add 1 to p. *> error: not-digits
