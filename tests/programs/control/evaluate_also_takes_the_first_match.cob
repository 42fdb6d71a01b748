*> EVALUATE runs the first WHEN that matches every subject. ANY matches anything.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 99.
procedure division.
    perform varying n from 14 by 1 until n > 20
        evaluate function mod (n, 3) also function mod (n, 5)
            when 0 also 0
                display "both"
            when 0 also any
                display "three"
            when any also 0
                display "five"
            when other
                continue
        end-evaluate
    end-perform.

*> output: both
*> output: three
*> output: five
