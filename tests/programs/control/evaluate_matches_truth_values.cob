*> A subject may be TRUE, FALSE or a condition, and is then matched by truth value. With no match
*> nothing runs.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 3.
    88  small value 0 thru 4.
01  s pic x value "m".
procedure division.
    evaluate false
        when small display "large"
        when n = 4 display "not four"
    end-evaluate.
    evaluate n > 2 also s also small
        when false also any also any display "no"
        when true also "a" thru "z" also true display "yes"
    end-evaluate.
    evaluate n * 2
        when 5 display "five"
    end-evaluate.

*> output: not four
*> output: yes
