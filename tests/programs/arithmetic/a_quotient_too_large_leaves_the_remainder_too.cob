*> On a size error in the quotient, both results keep their values. On one in the remainder alone,
*> the quotient is stored.
identification division.
program-id. test-program.
data division.
working-storage section.
01  q pic 9 value 1.
01  r pic 9 value 2.
procedure division.
    divide 100 by 3 giving q remainder r on size error display "quotient " q r.
    divide 95 by 20 giving q remainder r on size error display "remainder " q r.
    divide 95 by 0 giving q remainder r on size error display "zero " q r.

*> output: quotient 12
*> output: remainder 42
*> output: zero 42
