*> SIGN LEADING without SEPARATE takes no room, and leaves the other digits plain.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  n pic s999 sign leading value -123.
procedure division.
    display function length (r) " " r (2:2).
    add 200 to n.
    display n.

*> output: 3 23
*> output: +077
