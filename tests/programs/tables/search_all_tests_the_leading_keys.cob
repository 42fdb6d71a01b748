*> SEARCH ALL may test the first key alone, or it and the next. A text key may be compared with an
*> item.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "a1a2b1c1c2".
    05  e occurs 5 ascending key major minor indexed by i.
        10  major pic x.
        10  minor pic x.
01  wanted.
    05  wanted-major pic x value "c".
    05  wanted-minor pic x value "2".
01  n pic 9.
procedure division.
    search all e when major (i) = "b" set n to i.
    display n.
    search all e when major (i) = wanted-major and minor (i) = wanted-minor set n to i.
    display n.

*> output: 3
*> output: 5
