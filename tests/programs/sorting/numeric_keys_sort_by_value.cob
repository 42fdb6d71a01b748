*> Numeric keys are compared by their algebraic value, whatever their usage.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
data division.
file section.
sd  work.
01  w.
    05  p pic s99 packed-decimal.
    05  b pic s9(4) binary.
    05  d pic s99.
working-storage section.
01  n pic s99.
procedure division.
    sort work ascending p input procedure feed output procedure show.
    sort work descending b input procedure feed output procedure show.
    sort work ascending d input procedure feed output procedure show.
    stop run.
feed.
    move 3 to p b d.
    release w.
    move -20 to p b d.
    release w.
    move -1 to p b d.
    release w.
show.
    perform 3 times
        return work at end display "too soon" end-return
        display d with no advancing
    end-perform.
    return work at end display ".".

*> output: -20-01+03.
*> output: +03-01-20.
*> output: -20-01+03.
