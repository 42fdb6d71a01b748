*> RELEASE takes a record's length from the DEPENDING item, and RETURN gives it back there.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
data division.
file section.
sd  work record varying from 1 to 5 depending on n.
01  w.
    05  k      pic x.
    05  filler pic x(4).
working-storage section.
01  n    pic 9.
01  word pic x(5).
procedure division.
    sort work ascending k input procedure feed output procedure show.
    stop run.
feed.
    move 5 to n.
    release w from "pears".
    move 3 to n.
    release w from "figs".
show.
    perform 2 times
        return work into word at end continue end-return
        display n word "|"
    end-perform.

*> output: 3fig  |
*> output: 5pears|
