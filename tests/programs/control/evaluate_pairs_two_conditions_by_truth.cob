*> A condition as subject matches a condition as object when both are true or both false.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 3.
procedure division.
    evaluate n > 5
        when n = 3 display "true"
        when n = 4 display "both false"
    end-evaluate.

*> output: both false
