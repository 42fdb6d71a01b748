*> A line that is no number, typed for a numeric item, gets a notice and the run goes on.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 99.
procedure division.
    accept n. *> notice: typed-number
    display "on we go".

*> input: abc
*> output: on we go
