*> CORRESPONDING pairs items of the same name and qualifiers, but not FILLER, nor an item with
*> OCCURS or REDEFINES.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a.
    05  filler pic x value "1".
    05  t      pic x occurs 2 value "2".
    05  p      pic x value "3".
    05  q      redefines p pic x.
    05  g.
        10  r pic x value "4".
    05  s      pic x value "5".
01  b value all ".".
    05  filler pic x.
    05  t      pic x occurs 2.
    05  p      pic x.
    05  q      pic x.
    05  g.
        10  r pic x.
        10  s pic x.
procedure division.
    move corresponding a to b.
    display b.

*> output: ...3.4.
