*> A WHEN may give a range or NOT. Several WHENs in a row share the statements that follow.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 99.
procedure division.
    perform varying n from 1 by 4 until n > 17
        evaluate n
            when 2 thru 5
                display n " low"
            when 1
            when 9
                display n " listed"
            when not 13
                display n " not 13"
            when other
                display n " other"
        end-evaluate
    end-perform.

*> output: 01 listed
*> output: 05 low
*> output: 09 listed
*> output: 13 other
*> output: 17 not 13
