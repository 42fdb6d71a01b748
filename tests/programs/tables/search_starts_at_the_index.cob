*> SEARCH starts at the element that the index is at, and never looks before it.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "abcabc".
    05  c pic x occurs 6 indexed by i.
01  n     pic 9.
procedure division.
    set i to 2.
    search c
        when c (i) = "a"
            set n to i
            display n
    end-search.
    set i to 5.
    search c
        at end
            display "none"
        when c (i) = "a"
            display "found"
    end-search.

*> output: 4
*> output: none
