*> A called program keeps its altered GO TOs from call to call, until it is cancelled.
identification division.
program-id. test-program.
procedure division.
    call "inner".
    call "inner".
    cancel "inner".
    call "inner".
    stop run.
identification division.
program-id. inner.
procedure division.
fork.
    go to first-way.
first-way.
    display "first".
    alter fork to second-way.
    exit program.
second-way.
    display "second".
    exit program.
end program inner.
end program test-program.

*> output: first
*> output: second
*> output: first
