*> A quotation mark is doubled within its own kind of literal. X gives bytes in hexadecimal, and &
*> joins.
identification division.
program-id. test-program.
procedure division.
    display "say ""hi""" ' it''s "so"'.
    display x"4142" & "c".

*> output: say "hi" it's "so"
*> output: ABc
