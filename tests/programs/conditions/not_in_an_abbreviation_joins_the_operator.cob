*> In an abbreviated condition, NOT before a relational operator is part of it and is carried on.
*> Before an operand it is not.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 5.
procedure division.
    if n > 1 and not < 3 and 4 display "carried".
    if n = 5 and not 6 and 5 display "not carried".
    if n greater than or equal to 5 and less or equal 5 display "in words".
    if n = (1 or 5) display "bracketed".

*> output: carried
*> output: not carried
*> output: in words
*> output: bracketed
