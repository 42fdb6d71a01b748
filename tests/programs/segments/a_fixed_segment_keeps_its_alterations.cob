*> A segment numbered below 50 is in its last-used state, even above the SEGMENT-LIMIT.
identification division.
program-id. test-program.
environment division.
configuration section.
object-computer. any-computer segment-limit is 25.
procedure division.
main section.
begin.
    perform overlay.
    perform overlay.
    stop run.
overlay section 49.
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
