*> An independent segment is in its last-used state when a PERFORM that it made returns to it.
identification division.
program-id. test-program.
procedure division.
overlay section 50.
begin.
    alter fork to second-way.
    perform elsewhere.
fork.
    go to first-way.
first-way.
    display "first".
second-way.
    display "second".
    stop run.
elsewhere section 51.
visit.
    display "elsewhere".

*> output: elsewhere
*> output: second
