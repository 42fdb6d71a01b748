*> Each REPLACE ends the one before, and applies to copied text too.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic x value "a".
01  b pic x value "b".
procedure division.
    replace ==a== by =="1"==.
    copy show.
    replace ==b== by =="2"==.
    copy show.

*> file show.cpy: display a b.
*> output: 1b
*> output: a2
