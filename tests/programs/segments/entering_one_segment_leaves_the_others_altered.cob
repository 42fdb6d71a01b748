*> Entering an independent segment undoes only the ALTERs of that segment.
identification division.
program-id. test-program.
procedure division.
main section.
begin.
    alter fork to second-way.
    go to visit.
fork.
    go to first-way.
first-way.
    display "first".
second-way.
    display "second".
    stop run.
overlay section 50.
visit.
    go to fork.

*> output: second
