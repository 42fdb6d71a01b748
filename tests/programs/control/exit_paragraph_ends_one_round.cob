*> EXIT PARAGRAPH goes to the end of the paragraph, from where a PERFORM goes on as usual.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9.
procedure division.
    perform show varying n from 1 by 1 until n > 3.
    stop run.
show.
    if n = 2 exit paragraph.
    display n.

*> output: 1
*> output: 3
