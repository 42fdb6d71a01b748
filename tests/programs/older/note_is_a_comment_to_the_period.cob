*> NOTE makes a comment of its sentence, or of the whole paragraph if it comes first.
identification division.
program-id. test-program.
procedure division.
begin.
    display "one".
    note that nothing here is run.
    display "two".
remarks-only.
    note this paragraph.
    display "never".
finish.
    display "three".

*> output: one
*> output: two
*> output: three
