*> SEARCH ALL follows the direction of each key, and runs AT END if no element matches.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "9a7b7c3d".
    05  e occurs 4 descending key k ascending key v indexed by i.
        10  k pic 9.
        10  v pic x.
procedure division.
    search all e
        when k (i) = 7 and v (i) = "c"
            display e (i)
    end-search.
    search all e
        at end
            display "none"
        when k (i) = 5
            display "found"
    end-search.

*> output: 7c
*> output: none
