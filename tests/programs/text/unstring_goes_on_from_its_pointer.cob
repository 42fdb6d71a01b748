*> POINTER is left after the delimiter, so the next UNSTRING goes on from there. Past the end it is
*> an overflow.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s    pic x(9) value "to::::be!".
01  word pic x(3) justified right.
01  d    pic xxx.
01  p    pic 99 value 1.
procedure division.
    perform 2 times
        unstring s delimited all "::" or "!" into word delimiter d pointer p
        display word "|" d "|" p
    end-perform.
    unstring s into word pointer p on overflow display "no more".

*> output:  to|:: |07
*> output:  be|!  |10
*> output: no more
