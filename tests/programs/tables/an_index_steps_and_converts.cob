*> An index holds an occurrence number. SET carries that number between tables, index items and
*> integers.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a value "abcde".
    05  letter pic x occurs 5 indexed by i.
01  b value "1122334455".
    05  pair pic xx occurs 5 indexed by j.
01  kept usage index.
01  n pic 9.
procedure division.
    set i to 1.
    set i up by 3.
    set kept j to i.
    set i down by 2.
    set n to i.
    display n letter (i) letter (i + 1) pair (j - 1).
    set i to kept.
    if i = j and i > n display letter (i).

*> output: 2bc33
*> output: d
