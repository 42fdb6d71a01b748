*> A delimiter serves all the pieces before it. A piece without the delimiter is taken whole, and
*> the receiver is not padded.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(10) value all ".".
01  n pic 99 value 7.
01  d pic xx value "--".
procedure division.
    string "a-b--c" "de" delimited by d n space delimited by size into s.
    display s.

*> output: a-bde07 ..
