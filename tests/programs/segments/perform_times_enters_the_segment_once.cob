*> A PERFORM that repeats puts an independent segment in its initial state only for its first round.
identification division.
program-id. test-program.
procedure division.
main section.
begin.
    perform overlay 2 times.
    stop run.
overlay section 50.
fork.
    go to first-way.
first-way.
    display "first".
    alter fork to second-way.
    go to done.
second-way.
    display "second".
done.
    exit.

*> output: first
*> output: second
