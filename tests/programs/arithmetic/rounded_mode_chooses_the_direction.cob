*> ROUNDED MODE says which way a value between two results goes.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  n pic s9 sign leading separate occurs 7.
01  v pic s9v9.
procedure division.
    move 2.5 to v.
    perform round-it.
    move -3.5 to v.
    perform round-it.
    stop run.
round-it.
    compute n (1) rounded mode is away-from-zero
        n (2) rounded mode nearest-away-from-zero
        n (3) rounded mode nearest-even
        n (4) rounded mode nearest-toward-zero
        n (5) rounded mode toward-greater
        n (6) rounded mode toward-lesser
        n (7) rounded mode truncation = v.
    display r.

*> output: +3+3+2+2+3+2+2
*> output: -4-4-4-3-3-4-3
