*> ALPHABETIC allows letters and blanks. Its -UPPER and -LOWER forms allow one case.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(4).
procedure division.
    move "A b" to s.
    perform classify.
    move "A B" to s.
    perform classify.
    move "ab" to s.
    perform classify.
    move "a1" to s.
    perform classify.
    stop run.
classify.
    if s alphabetic display "letters " with no advancing.
    if s alphabetic-upper display "upper " with no advancing.
    if s alphabetic-lower display "lower " with no advancing.
    display s.

*> output: letters A b
*> output: letters upper A B
*> output: letters lower ab
*> output: a1
