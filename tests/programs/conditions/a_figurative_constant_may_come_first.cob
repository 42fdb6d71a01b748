*> A figurative constant takes the size of the item that it is compared with, on either side.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(5) value "ababa".
01  n pic 9 value 5.
01  t.
    05  c pic x occurs 1 to 5 depending on n.
procedure division.
    if all "ab" = s display "repeated".
    if spaces < s and high-values > s display "between".
    move all "*" to t.
    move 2 to n.
    if t = all "*" and low-value < t display "variable".
    if function lower-case (s) = all "ab" and zero < function lower-case (s) display "function".

*> output: repeated
*> output: between
*> output: variable
*> output: function
