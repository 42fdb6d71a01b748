*> NOT is applied first, then AND, then OR, unless brackets say otherwise.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t pic 9 value 1.
procedure division.
    if t = 1 or t = 2 and t = 3 display "a".
    if (t = 1 or t = 2) and t = 3 display "b".
    if not t = 1 and t = 2 display "c".
    if not (t = 1 and t = 2) display "d".

*> output: a
*> output: d
