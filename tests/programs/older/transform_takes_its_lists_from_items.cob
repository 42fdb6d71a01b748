*> The lists of TRANSFORM may be items, and CHARACTERS may be left out.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s      pic x(7) value "1.234,5".
01  before-list pic xx value ".,".
01  after-list  pic xx value ",.".
procedure division.
    transform s from before-list to after-list.
    display s.

*> output: 1,234.5
