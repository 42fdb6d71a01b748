*> TRANSFORM changes each character of FROM into the one at the same place in TO, in one pass.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(8) value "abcabc-d".
procedure division.
    transform s characters from "abc" to "bca".
    display s.

*> output: bcabca-d
