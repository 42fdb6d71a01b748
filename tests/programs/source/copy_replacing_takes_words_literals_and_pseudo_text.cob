*> COPY REPLACING matches whole text words, whatever the blanks, commas and line ends between them.
identification division.
program-id. test-program.
data division.
working-storage section.
01  total pic 9 value 4.
01  n-2   pic 9 value 2.
procedure division.
    copy "body.cpy" replacing n by total "old" by "new" ==display "drop".== by ====.

*> file body.cpy: display n, n-2 "old".
*> file body.cpy: display
*> file body.cpy:     "drop".
*> output: 42new
