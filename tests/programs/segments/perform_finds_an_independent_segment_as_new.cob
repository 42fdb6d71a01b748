*> An independent segment is in its initial state at each PERFORM of it from another segment.
identification division.
program-id. test-program.
procedure division.
main section.
begin.
    perform overlay.
    perform overlay.
    stop run.
overlay section 99.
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
*> output: first
