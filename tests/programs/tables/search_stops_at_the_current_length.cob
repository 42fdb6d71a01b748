*> SEARCH and SEARCH ALL look only at as many elements as the DEPENDING item says.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 5.
01  t.
    05  c pic x occurs 0 to 5 depending on n ascending key c indexed by i.
procedure division.
    move "abcde" to t.
    move 3 to n.
    set i to 1.
    search c at end display "not there" when c (i) = "d" display "found".
    search all c at end display "not there" when c (i) = "d" display "found".
    move 0 to n.
    search all c at end display "empty" when c (i) = "a" display "found".

*> output: not there
*> output: not there
*> output: empty
