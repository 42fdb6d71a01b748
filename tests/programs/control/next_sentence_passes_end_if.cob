*> NEXT SENTENCE goes past the next period, and CONTINUE only to the next statement.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 1.
procedure division.
    if n = 1
        if n > 0 continue end-if
        display "after continue"
        if n > 0 next sentence else display "never" end-if
        display "skipped".
    display "next".

*> output: after continue
*> output: next
