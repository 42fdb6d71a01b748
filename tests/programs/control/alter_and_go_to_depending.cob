*> ALTER changes where a GO TO leads. GO TO DEPENDING picks a procedure by its number in the list.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 2.
procedure division.
gate.
    go to first-time.
first-time.
    display "first".
    alter gate to proceed to later.
    go to gate.
later.
    go to one two depending on n.
one.
    display "one".
two.
    display "two".

*> output: first
*> output: two
