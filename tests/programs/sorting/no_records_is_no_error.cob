*> With nothing released, the first RETURN is AT END.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
data division.
file section.
sd  work.
01  w pic x.
procedure division.
    sort work ascending w input procedure feed thru fed output procedure show.
    display "after".
    stop run.
feed.
    continue.
fed.
    exit.
show.
    return work at end display "empty" not at end display w.

*> output: empty
*> output: after
