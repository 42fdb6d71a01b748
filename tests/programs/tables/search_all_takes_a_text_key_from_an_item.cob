*> SEARCH ALL compares text keys as a condition does, with blanks added to the shorter.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "antbeecatdogelk".
    05  animal pic xxx occurs 5 ascending animal indexed by i.
01  same-size pic xxx value "elk".
01  longer    pic x(5) value "bee".
01  n         pic 9.
procedure division.
    search all animal when animal (i) = same-size set n to i.
    display n.
    search all animal when animal (i) = longer set n to i.
    display n.

*> output: 5
*> output: 2
