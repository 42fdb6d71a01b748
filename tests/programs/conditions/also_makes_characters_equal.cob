*> Characters joined by ALSO have one place in an alphabet. Its first and last characters are
*> LOW-VALUE and HIGH-VALUE.
identification division.
program-id. test-program.
environment division.
configuration section.
object-computer. any-computer program collating sequence is mine.
special-names.
    alphabet mine is "q" "a" also "A" 50 thru 52.
data division.
working-storage section.
01  s pic x value "a".
01  d pic x value "2".
procedure division.
    if s = "A" display "equal".
    if s < d and d < space display "listed first".
    move low-value to s.
    display s function ord ("1").

*> output: equal
*> output: listed first
*> output: q3
