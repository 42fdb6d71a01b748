*> STOP with a literal shows it to the operator, and the run then goes on.
identification division.
program-id. test-program.
procedure division.
    stop "Change the paper".
    display "on we go".

*> input:
*> output: Change the paper
*> output: on we go
