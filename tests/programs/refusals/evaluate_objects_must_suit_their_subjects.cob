*> A value cannot be matched with TRUE, nor a truth value with a range.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9.
procedure division.
    evaluate n
        when true continue *> refused: evaluate-mismatch
    end-evaluate.
    evaluate true
        when 1 thru 2 continue *> refused: evaluate-mismatch
    end-evaluate.
