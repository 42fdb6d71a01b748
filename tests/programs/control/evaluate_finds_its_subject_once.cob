*> The subject of EVALUATE is worked out once, so RANDOM gives every WHEN the same number.
identification division.
program-id. test-program.
data division.
working-storage section.
01  seed   pic v9.
01  misses pic 99 value 0.
procedure division.
    compute seed = function random (1).
    perform 40 times
        evaluate function integer (function random * 2)
            when 0 continue
            when 1 continue
            when other add 1 to misses
        end-evaluate
    end-perform.
    display misses.

*> output: 00
