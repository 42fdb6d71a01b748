*> SEARCH VARYING an integer steps it along with the index. VARYING one of the table's own indexes
*> uses that one.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "abcde".
    05  c pic x occurs 5 indexed by i j.
01  n pic 99 value 10.
procedure division.
    set i to 2.
    search c varying n
        when c (i) = "z" display "z"
        when c (i) = "d" display n.
    set j to 1.
    search c varying j
        when c (j) = "b" display c (i) c (j).

*> output: 12
*> output: db
