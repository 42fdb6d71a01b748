*> RENAMES of one elementary item has that item's picture. With THRU it is a group.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  n pic 9v9 value 1.5.
    05  s pic x value "x".
66  same-n renames n.
66  both renames n through s.
procedure division.
    add 1 to same-n.
    display both.

*> output: 25x
