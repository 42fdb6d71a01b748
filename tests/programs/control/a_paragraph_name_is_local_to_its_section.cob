*> A paragraph name with no qualifier means the one in the same section.
identification division.
program-id. test-program.
procedure division.
one section.
begin.
    perform greet.
    perform greet in two.
    perform two.
    stop run.
greet.
    display "one".
two section.
begin.
    perform greet.
    exit section.
greet.
    display "two".

*> output: one
*> output: two
*> output: two
