*> A GO TO with no procedure name takes its target from an ALTER. One ALTER may change several.
identification division.
program-id. test-program.
procedure division.
begin.
    alter door-1 to room-2 door-2 to proceed to room-1.
door-1.
    go to.
room-1.
    display "one".
    stop run.
room-2.
    display "two".
door-2.
    go to.

*> output: two
*> output: one
