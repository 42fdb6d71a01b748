*> An independent segment is in its last-used state when a program that it called returns to it.
identification division.
program-id. test-program.
procedure division.
overlay section 50.
begin.
    alter fork to second-way.
    call "inner".
fork.
    go to first-way.
first-way.
    display "first".
second-way.
    display "second".
    stop run.
identification division.
program-id. inner.
procedure division.
    display "inner".
    exit program.
end program inner.
end program test-program.

*> output: inner
*> output: second
