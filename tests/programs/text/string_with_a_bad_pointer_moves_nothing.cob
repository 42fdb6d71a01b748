*> A POINTER below 1 or past the end is an overflow at once. Filling the item exactly is not.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(4) value "....".
01  p pic 9 value 0.
procedure division.
    string "a" delimited size into s pointer p on overflow display "below " s p.
    move 5 to p.
    string "a" delimited size into s pointer p on overflow display "past " s p.
    move 3 to p.
    string "ab" delimited size into s pointer p not on overflow display "fits " s p.

*> output: below ....0
*> output: past ....5
*> output: fits ..ab5
